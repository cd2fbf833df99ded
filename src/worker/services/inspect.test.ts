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
