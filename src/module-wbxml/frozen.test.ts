// People keep .wbxml files. Whatever fails here, the cure is never to change the frozen data.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPONENT_NAMES, componentType } from '../oboxml/component-types.ts';
import { ACTIONS, ELEMENTS, wordsOf } from '../oboxml/schema/index.ts';
import { decode, encodeModule, tokenAt, toXml } from './index.ts';
import { listTokens } from '../wbxml/languages/definition.ts';
import { oboxml } from './tokens.ts';
import { hex } from '../wbxml/notation.ts';
import { bytesOf } from '../wbxml/testing/helpers.ts';
import { isGlobalCode } from '../wbxml/tokens.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const TOKENS = Object.entries(oboxml.pages).flatMap(([page, lists]) =>
  ['tags', 'attributes', 'values'].flatMap((list) =>
    listTokens(lists[list]).map(([token, text]) => ({ list, page: Number(page), token, text })),
  ),
);

const SAMPLE_XML = `<?xml version="1.0"?>
<!DOCTYPE ObojoboDraftDoc>
<ObojoboDraftDoc>
  <Page title="Thé" x-own="1"> <!--remark-->
    <!--comment-->
    <p align="center">&#32;<b>twice over</b><![CDATA[<&]]>&#1;</p>

    <Excerpt bodyStyle="card">
      <ObojoboDraft.Chunks.Break/>
      <Acme.Poll/>
      <p>twice over</p>
    </Excerpt>
    <units><i>m</i></units>
  </Page>
</ObojoboDraftDoc>
`;

const SAMPLE_BYTES = bytesOf(`
  03 00 00 6A 3C 2D 2F 2F 44 52 41 46 54 57 49 52 45 2F 2F 44 54 44 20 4F 62 6F 58 4D 4C 20 31 2E
  30 2F 2F 45 4E 00 78 2D 6F 77 6E 00 41 63 6D 65 2E 50 6F 6C 6C 00 74 77 69 63 65 20 6F 76 65 72
  00 43 60 03 78 6D 6C 20 76 65 72 73 69 6F 6E 3D 22 31 2E 30 22 00 01 43 61 03 20 4F 62 6F 6A 6F
  62 6F 44 72 61 66 74 44 6F 63 00 01 45 C8 06 03 54 68 C3 A9 00 04 21 03 31 00 01 43 5D 03 72 65
  6D 61 72 6B 00 01 43 5C 03 63 6F 6D 6D 65 6E 74 00 01 DD 68 01 02 20 6D 83 31 01 43 5F 03 3C 26
  00 01 80 01 01 43 5E 01 00 01 CB 2E C9 01 00 02 0A 04 27 00 00 5D 83 31 01 01 7A 03 00 6E 03 6D
  00 01 01 01 01`);

test('a file from the first release still opens', () => {
  const { document, diagnostics } = decode(SAMPLE_BYTES);
  expect([toXml(document), diagnostics]).toEqual([SAMPLE_XML, []]);
});

test('every token keeps its number; a new one is appended to frozen-tokens.txt', () => {
  const rows = TOKENS.map(({ list, page, token, text }) => `${list} ${page} ${hex(token)} ${text}`);
  expect(new Set(rows)).toEqual(new Set(read('testing/frozen-tokens.txt').trim().split(/\r?\n/)));
});

test('no token is reserved or given twice', () => {
  const numbers = new Set(TOKENS.map(({ list, page, token }) => `${list} ${page} ${token}`));
  expect(numbers.size).toBe(TOKENS.length);
  const LIMIT = { tags: 0x40, attributes: 0x80, values: 0x100 };
  expect(TOKENS.filter(({ list, token }) => isGlobalCode(token) || token >= LIMIT[list])).toEqual(
    [],
  );
});

test('every element, attribute and listed value of the schema is written with tokens alone', () => {
  const names = [...ELEMENTS.values()].map(({ name }) => name);
  const tables = [...ELEMENTS.values()].map(({ attributes }) => attributes);
  const attributes = [...tables, ...[...ACTIONS.values()].map(({ value }) => value)].flatMap(
    (table) =>
      [...table].flatMap(([name, { type }]) =>
        ['', ...wordsOf(type).keys()].map((word) => `${name}="${word}"`),
      ),
  );
  const sources = [
    ...[...names, ...COMPONENT_NAMES.map(componentType)].map((name) => `<${name}/>`),
    ...attributes.map((attribute) => `<p ${attribute}/>`),
  ];

  const needsString = (source) => {
    const { document } = decode(encodeModule(source).bytes);
    const kinds = Array.from(
      { length: document.tokens.count },
      (_, token) => tokenAt(document, token).kind,
    );
    // The table always holds the public id.
    return kinds.filter((kind) => kind === 'table-entry' || kind === 'inline-string').length > 1;
  };
  expect([...new Set(sources)].filter(needsString)).toEqual([]);
  expect(['<own/>', '<p own=""/>', '<p id="own"/>'].every(needsString)).toBe(true);
});

test('the manual lists every token', () => {
  const rows = read('../../docs/oboxml-as-wbxml.md').split('\n');
  const cells = rows.map((row) => row.split('|').map((cell) => cell.trim()));
  const isListed = ({ list, page, token, text }) => {
    const column = list === 'values' ? 3 : 1;
    return cells.some(
      (row) => row[column] === hex(token) && row[column + 1 + page] === `\`${text}\``,
    );
  };
  expect(TOKENS.filter((token) => !isListed(token))).toEqual([]);
});
