import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMPONENT_NAMES, componentType } from '../../../oboxml/component-types.ts';
import { check, compile, format } from '../../../oboxml/index.ts';
import { ELEMENTS } from '../../../oboxml/schema/index.ts';

const read = (name) => readFileSync(new URL(`${name}.xml`, import.meta.url), 'utf8');

describe.each(['welcome', 'minimal', 'tour', 'lesson', 'edx'])('the example %s', (name) => {
  test('raises no problem', () => {
    expect(check(read(name))).toEqual([]);
  });

  test('is formatted', () => {
    expect(format(read(name)).xml).toBe(read(name));
  });
});

test('the tour shows every component and every inline style', () => {
  const source = read('tour');
  const json = JSON.stringify(compile(source).draft);
  expect(COMPONENT_NAMES.filter((name) => !json.includes(`"${componentType(name)}"`))).toEqual([]);

  // Obojobo loses <br/>, so an example must not teach it.
  const styles = [...ELEMENTS.values()].filter(
    ({ category, name }) => category === 'inline' && name !== 'br',
  );
  expect(styles.filter(({ name }) => !source.includes(`</${name}>`))).toEqual([]);
});
