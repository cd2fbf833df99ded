import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { decompileJson } from './index.ts';

const page = (content = '', children = '') =>
  `{"id": null, "type": "ObojoboDraft.Pages.Page", "content": {${content}}, "children": [${children}]}`;

/** `«` and `»` mark where the one diagnostic belongs. */
function expectDiagnostic(marked, rule, cause) {
  const { xml, diagnostics } = decompileJson(marked.replace(/[«»]/g, ''));
  const at = { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 };
  expect(diagnostics).toMatchObject([{ rule, ...at, message: expect.stringContaining(cause) }]);
  expect(xml === null).toBe(diagnostics[0].severity === 'error');
}

describe('a syntax error is placed and explained', () => {
  test.each([
    ['«»', 'cut short'],
    ['{"a": [1, «»', 'cut short'],
    ['{"a": «"»b', 'never closed'],
    ['{"a": 1,«}»', 'remove the comma'],
    ['{"a": 1 «"»b": 2}', 'a comma or }'],
    ['{"a" «1»}', 'a colon'],
    ["{«'»a': 1}", 'double quotes'],
    ['\ufeff[«undefined»]', 'a value'],
    ['[0«1»]', 'a comma or ]'],
    ['["a«\n»"]', 'line break'],
    ['["«\\»pi"]', 'no such escape'],
    ['«/»/ a\n{}', 'no comments'],
    ['{}\r\n«{»}', 'nothing more'],
    ['«<»Page/>', 'OboXML'],
  ])('%j', (marked, cause) => expectDiagnostic(marked, 'json-syntax', cause));
});

describe('other diagnostics are placed at their value', () => {
  test.each([
    ['\ufeff «5»', 'not-a-draft', '$: '],
    [page('', `${page()}, «"a"»`), 'not-a-draft', '$.children[1]: '],
    [page('', '«{»"id": "a"}'), 'not-a-draft', '$.children[0].type: '],
    [page('«"\\u0061": [»1]'), 'cannot-express', '$.content.a: '],
    [page('«"title": "1984"»'), 'type-changed', '$.content.title: '],
    [page('"title": "a", «"title"»: "b"'), 'repeated-key', '"title"'],
    [page('"a": 1.50, "b": «12345678901234567890»'), 'rounded-number', '12345678901234567000'],
    [`{«"status": "ok"», "value": ${page()}}`, 'record-dropped', '$.status: '],
  ])('%s', expectDiagnostic);
});

test('a byte order mark and CRLF change nothing', () => {
  const saved = `\ufeff${page('"title": "a"').replaceAll(', ', ',\r\n')}\r\n`;
  expect(decompileJson(saved)).toEqual({
    xml: expect.stringContaining('<Page title="a"/>'),
    diagnostics: [],
  });
});

test.each([
  ['deep', () => '['.repeat(1_000_000)],
  ['long', () => ' '.repeat(LIMITS.draftSize + 1)],
  ['full of objects', () => `[${'{},'.repeat(4_000_000)}0]`],
])('text that is too %s is refused before it is parsed', (_, text) => {
  expect(decompileJson(text()).diagnostics).toMatchObject([{ rule: 'limit-exceeded' }]);
});
