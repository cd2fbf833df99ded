import { expect, test } from 'vitest';
import { BLANK_MODULE } from './examples.ts';
import { shownName, withDistinctNames } from './module-name.ts';

test.each([
  ['Untitled module', '<Module title="Tides">', 'Tides'],
  ['Untitled module 2', "<Module id='a>b'\n title = 'Ebb &amp;\n flow'>", 'Ebb & flow'],
  ['Pasted module', '<ObojoboDraft.Modules.Module title="1 < 2">', '1 < 2'],
  ['Shared module', '<!-- <Module title="Old"> --><Module title="New">', 'New'],
  ['Untitled module', `<Module id=' title="No"' subtitle="No">`, 'Untitled module'],
  ['Untitled module', '<Module <Page title="No">', 'Untitled module'],
  ['Untitled module', '<Module title=" ">', 'Untitled module'],
  ['Untitled module 2', BLANK_MODULE, 'Untitled module 2'],
  ['Week 1', '<Module title="Tides">', 'Week 1'],
])('%s with the text %j is shown as %s', (name, source, shown) => {
  expect(shownName({ name, source })).toBe(shown);
});

test('of modules with one name, a given name keeps it, and then the oldest', () => {
  const named = withDistinctNames([
    { id: 'd', ownName: 'Tides', goesByTitle: false },
    { id: 'b', ownName: 'Tides', goesByTitle: true },
    { id: 'a', ownName: 'Tides', goesByTitle: true },
    { id: 'c', ownName: 'Tides 2', goesByTitle: true },
  ]);
  const names = Object.fromEntries(named.map(({ id, name }) => [id, name]));
  expect(names).toEqual({ d: 'Tides', c: 'Tides 2', a: 'Tides 3', b: 'Tides 4' });
});
