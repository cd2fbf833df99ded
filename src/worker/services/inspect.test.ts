import { expect, test } from 'vitest';
import { openModule, query } from './inspect.ts';

const SOURCE = '<ObojoboDraftDoc><Module title="a < b"><p>Neap</p></Module></ObojoboDraftDoc>';

test('a worker that has just started says that it has no document', () => {
  expect(query('treeRows', [0, 1])).toBeNull();
});

test("a module's source and its bytes lead to each other", () => {
  openModule('one', SOURCE);
  const position = SOURCE.indexOf('Neap');
  const token = query('tokenInText', [position + 1])?.answer;
  expect(new TextDecoder().decode(query('bytes', [token])?.answer)).toBe('\x03Neap\0');
  expect(query('textRange', [token.from])?.answer).toEqual({ from: position, to: position + 4 });
});

test('a broken module keeps its own last bytes, but not those of another', () => {
  const { size } = openModule('one', SOURCE);
  expect(openModule('one', `${SOURCE}<`)).toMatchObject({ size, isStale: true });
  expect(openModule('two', '<')).toMatchObject({ size: 0, isStale: true });
});

const rowNames = () => query('treeRows', [0, 100])?.answer.map(({ name }) => name);
const content = (body: string) => `<ObojoboDraftDoc><Module>${body}</Module></ObojoboDraftDoc>`;

test('folds outlast an edit, but not another module', () => {
  openModule('folded', content('<ul><li>a</li></ul>'));
  query('fold', [rowNames().indexOf('ul'), true]);
  const edited = content('<ol><li>b</li></ol><ul><li>a</li><li>c</li></ul>');
  openModule('folded', edited);
  expect(rowNames().slice(-3)).toEqual(['ol', 'li', 'ul']);
  openModule('other', edited);
  expect(rowNames().slice(-3)).toEqual(['ul', 'li', 'li']);
});

test('blank lines get no row, and are not taken for attributes', () => {
  openModule('spaced', content('\n\n<h1>a</h1>\n\n<p>b</p>\n'));
  const rows = query('treeRows', [0, 100])?.answer.slice(-3);
  expect(rows).toMatchObject([
    { name: 'Module', attributes: [] },
    { name: 'h1', value: 'a' },
    { name: 'p', value: 'b' },
  ]);
});
