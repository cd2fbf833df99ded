import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read, write } from './convert.ts';
import { Input } from './input.ts';

const MODULE = '<ObojoboDraftDoc><Module title="Tides"><p>Neap</p></Module></ObojoboDraftDoc>';

test.each([
  [MODULE, false, 'oboxml', 'module'],
  [MODULE, true, 'oboxml', 'module'],
  ['<Ping xmlns="Ping:"/>', false, 'oboxml', 'module'],
  ['<Ping xmlns="Ping:"/>', true, 'xml-message', 'capture'],
  ['{ "type": 7 }', false, 'draft-json', 'refused'],
  ['{ "draftwire": "backup" }', false, 'backup', 'backup'],
  ['[{ "5": "shelf" }]', false, 'codepages', 'codepages'],
  ['[{ "shelf": 5, "jar": 6, "lid": null }]', false, 'codepages', 'codepages'],
  ['[{ "id": 1, "body": "AwFqAAANRUgDOTAAAQE=" }]', false, 'json-log', 'capture'],
  ['[{ "id": 1, "question": "Why?" }]', false, 'draft-json', 'refused'],
  ['03 01 6a 00 45 01', false, 'wbxml', 'capture'],
])('%s, inspecting: %s, is read as %s', async (text, isInspecting, format, kind) => {
  expect(await read(new Input(strToU8(text), { isInspecting }))).toMatchObject({ format, kind });
});

test.each(['draft-json', 'oboxml-with-ids', 'wbxml'] as const)(
  'a module written as %s is read again',
  async (format) => {
    const { content } = await write(MODULE, format);
    const source = expect.stringContaining('Neap');
    expect(await read(new Input(content!))).toMatchObject({ kind: 'module', source });
    expect((await write('<Module', format)).content).toBeNull();
  },
);

test('an input tells its root element and the entries of a zip', () => {
  expect(new Input('<?xml version="1.0"?><!-- <a> --><!DOCTYPE b>\n<q:quiz>').root).toBe('quiz');
  const zip = zipSync({ 'a/b.xml': strToU8('<b/>') });
  expect(new Input(zip).entries).toEqual(['a/b.xml']);
  expect(new Input(zip.subarray(0, 20)).entries).toEqual([]);
});
