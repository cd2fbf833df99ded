import { expect, test } from 'vitest';
import { Inspector } from './inspector.ts';

const inspector = new Inspector();

const SOURCE = '<ObojoboDraftDoc><Module title="a < b"><p>Neap</p></Module></ObojoboDraftDoc>';

test('a new inspector says that it has no document', () => {
  expect(inspector.query('treeRows', [0, 1])).toBeNull();
});

test("a module's source and its bytes lead to each other", () => {
  inspector.openModule('one', SOURCE);
  const position = SOURCE.indexOf('Neap');
  const token = inspector.query('tokenInText', [position + 1])?.answer;
  expect(new TextDecoder().decode(inspector.query('bytes', [token])?.answer)).toBe('\x03Neap\0');
  expect(inspector.query('textRange', [token.from])?.answer).toEqual({
    from: position,
    to: position + 4,
  });
});

test('a broken module keeps its own last bytes, but not those of another', () => {
  const { size } = inspector.openModule('one', SOURCE);
  expect(inspector.openModule('one', `${SOURCE}<`)).toMatchObject({ size, isStale: true });
  expect(inspector.openModule('two', '<')).toMatchObject({ size: 0, isStale: true });
});

const rowNames = () => inspector.query('treeRows', [0, 100])?.answer.map(({ name }) => name);
const content = (body: string) => `<ObojoboDraftDoc><Module>${body}</Module></ObojoboDraftDoc>`;

test('folds outlast an edit, but not another module', () => {
  inspector.openModule('folded', content('<ul><li>a</li></ul>'));
  inspector.query('fold', [rowNames().indexOf('ul'), true]);
  const edited = content('<ol><li>b</li></ol><ul><li>a</li><li>c</li></ul>');
  inspector.openModule('folded', edited);
  expect(rowNames().slice(-3)).toEqual(['ol', 'li', 'ul']);
  inspector.openModule('other', edited);
  expect(rowNames().slice(-3)).toEqual(['ul', 'li', 'li']);
});

test('blank lines get no row, and are not taken for attributes', () => {
  inspector.openModule('spaced', content('\n\n<h1>a</h1>\n\n<p>b</p>\n'));
  const rows = inspector.query('treeRows', [0, 100])?.answer.slice(-3);
  expect(rows).toMatchObject([
    { name: 'Module', attributes: [] },
    { name: 'h1', value: 'a' },
    { name: 'p', value: 'b' },
  ]);
});
