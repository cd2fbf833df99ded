import { expect, test } from 'vitest';
import { decodeObject, encodeObject, readCodePages } from '../module-wbxml/index.ts';
import { bytesOf } from './testing/helpers.ts';

const OBJECT = { 'A:a': { 'B:b': null } };
const BYTES = bytesOf('H 45 00 02 06 01');

test.each([
  '{"codepages": [{"5": "a"}, null, {"6": "b"}], "namespaces": ["A", null, "B"]}',
  '{"codepages": [{"a": 5}, {}, {"b": "0x06"}], "namespaces": ["A", "", "B", "C"]}',
  '{"codepages": [{"5": "a", "a": "5"}, {}, {"0x06": "b", "b": 6}], "namespaces": ["A", "", "B"]}',
  '\uFEFF[{"namespace": "A", "tags": {"5": "a"}}, {"namespace": "C"}, {"namespace": "B", "tags": {"b": 6}}]',
  '{"0": {"namespace": "A", "tags": {"5": "a"}}, "2": {"namespace": "B", "tags": {"6": "b"}}}',
])('%s', (json) => {
  const { codepages, diagnostics } = readCodePages(json);
  expect(diagnostics).toEqual([]);
  expect(encodeObject(OBJECT, { codepages: codepages! }).bytes).toEqual(BYTES);
  expect(decodeObject(BYTES, { codepages: codepages!, prefixed: true }).object).toEqual(OBJECT);
  expect(codepages).toEqual(JSON.parse(json.trim()));
});

test('elements may be called tags and namespace', () => {
  const { bytes } = encodeObject(
    { tags: { namespace: null } },
    { codepages: [{ tags: 5, namespace: 6 }] },
  );
  expect(bytes).toEqual(bytesOf('H 45 06 01'));
});

/** `^` stands before the place of the problem. */
test.each<[string, string, RegExp]>([
  ['[{"5": "a",^}]', 'error', /key in double quotes/],
  ['^"pages"', 'error', /must be an array/],
  ['[{}, ^7]', 'error', /^Page 1 must be an object/],
  ['{^"300": {}}', 'error', /numbered from 0 to 255/],
  ['[{}, {^"5": 7}]', 'error', /^Page 1, token 0x05: its name must be a string/],
  ['[{^"5": ""}]', 'error', /^Page 0, token 0x05: .*not empty/],
  ['[{^"a": "b"}]', 'error', /^Page 0, key "a": neither/],
  ['[{^"a": 256}]', 'error', /^Page 0, token 256: .*0 to 255/],
  ['[{^"a": 5.5}]', 'error', /^Page 0, token 5.5: .*whole number/],
  ['[{"5": "a", ^"0x05": "b"}]', 'error', /^Page 0, token 0x05: it has two names, "a" and "b"/],
  ['[{}, {"10": "a", ^"10": "b"}, {}]', 'error', /^Page 1, token 0x0A: it is given twice/],
  ['[{"a": 5, ^"b": 5}]', 'warning', /^Page 0, token 0x05: .*Both encode to it/],
  ['[{"namespace": "A", ^"5": "a"}]', 'error', /^Page 0: "5" is not one of/],
  ['[{"tags": {}, "attributes": {^"0x85": "a"}}]', 'error', /^Page 0, token 0x85: .*below 0x80/],
  ['[{"tags": {}, "values": {^"0xC3": "a"}}]', 'error', /^Page 0, token 0xC3: .*global/],
  ['{"codepages": [], ^"namespaces": "A"}', 'error', /array of strings/],
  ['[^{"1": "a"}]', 'info', /^Page 0, token 0x01: .*written as a literal/],
])('%s', (json, severity, says) => {
  const { codepages, diagnostics } = readCodePages(json.replace('^', ''));
  expect(diagnostics).toMatchObject([
    { severity, from: json.indexOf('^'), message: expect.stringMatching(says) },
  ]);
  expect(codepages === null).toBe(severity === 'error');
});

test('faulty pages given as a value get the same message', () => {
  const { bytes, diagnostics } = encodeObject({ a: null }, { codepages: [{}, { a: 256 }] });
  expect(bytes).toBeNull();
  expect(diagnostics[0].message).toMatch(/^Page 1, token 256/);
});

test.each([
  ['<pages/>', /Code pages are JSON.*this is XML/],
  ['[{"5": <a>}]', /"<" cannot stand here/],
  ['['.repeat(2000), /too deep to be code pages/],
  [' '.repeat(17_000_000), /too long/],
])('what is no JSON of a fit size is refused in words for code pages, case %#', (json, says) => {
  const { diagnostics } = readCodePages(json);
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringMatching(says) }]);
});
