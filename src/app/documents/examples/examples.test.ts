import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMPONENT_NAMES, componentType } from '../../../oboxml/component-types.ts';
import {
  check,
  compile,
  findScorePage,
  format,
  gradeAttempts,
  readRubric,
} from '../../../oboxml/index.ts';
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

test('the lesson offers no attempt once the last one is used', () => {
  const quiz = compile(read('lesson')).draft.children.at(-1);
  const scores = [0, 25, 50, 75, 100];
  for (const run of scores.flatMap((a) => scores.flatMap((b) => scores.map((c) => [a, b, c])))) {
    const { recorded } = gradeAttempts(readRubric(quiz), run);
    const { page } = quiz.content.scoreActions[findScorePage(quiz, recorded)];
    expect(JSON.stringify(page)).not.toContain('assessment:startAttempt');
  }
});
