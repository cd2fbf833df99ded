import { expect, test } from 'vitest';
import { TEXT_SLICE } from '../../base/text-builder.ts';
import { decode, encodeObject, encodeXml, toJson, toXml } from '../../module-wbxml/index.ts';
import { bytesOf } from '../testing/helpers.ts';
import { LongText } from './long-text.ts';

const acrossSlices = (text: string) => 'a'.repeat(TEXT_SLICE - 1) + text;

test('JSON is laid out and escaped as by JSON.stringify', () => {
  const object = { a: { '@b': '"\n', c: [null, {}, { d: '' }], e: acrossSlices('😀\\') } };
  const { bytes } = encodeObject(object, { codepages: [{ 5: 'a', 6: 'c', 7: 'd', 8: 'e' }] });
  const { document } = decode(bytes!, { codepages: [{ 5: 'a', 6: 'c', 7: 'd', 8: 'e' }] });
  expect(toJson(document)).toBe(JSON.stringify(object, null, 2));
});

test('an instruction is not ended early by a "?>" that two slices share', () => {
  const bytes = Buffer.concat([
    bytesOf('03 05 6A 00 43 0B 03'),
    Buffer.from(acrossSlices('?>')),
    bytesOf('00 01 05'),
  ]);
  expect(toXml(decode(bytes).document)).toContain('a? >?>');
});

test('a module is indented only if that is wanted', () => {
  const module = '<ObojoboDraftDoc><Page><hr/></Page></ObojoboDraftDoc>';
  const { document } = decode(encodeXml(module, { language: 'oboxml' }).bytes!);
  expect(toXml(document)).toContain('\n    <hr/>');
  expect(toXml(document, { indent: false })).toBe(`${module}\n`);
});

test('text that had to wait outside the heap comes back the same', () => {
  const parts = ['\uFEFFé', 'a'.repeat(65_000_000), '😀'];
  const text = new LongText();
  for (const part of parts) text.add(part);
  expect(text.take() === parts.join('')).toBe(true);
  expect(text.take()).toBe('');
});
