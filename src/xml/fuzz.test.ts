import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions, mutatedBytes, mutatedText } from '../testing/fuzz.ts';
import { decodeText } from './decode-text.ts';
import { readXml } from './read.ts';
import { XmlScanner } from './scanner.ts';

const SAMPLE = `<?xml version="1.0" encoding="latin1"?><!DOCTYPE a>
<a k="1" j='<é>'>
  <b>x &amp; &#233;<i>y</i></b><!-- c --><c/>
  <![CDATA[ < ]]><?p i?>
</a>`;
const FRAGMENTS = [
  '<',
  '>',
  '</',
  '/>',
  '"',
  "'",
  '=',
  '&',
  '“',
  '<!--',
  '-->',
  '<b>',
  '</b>',
  '\r',
];

test('the tokens of any text cover it, and its faults and fixes lie within it', () => {
  const property = fc.property(mutatedText([SAMPLE], FRAGMENTS), (source) => {
    const scanner = new XmlScanner(source);
    let end = scanner.position;
    for (let token = scanner.next(); token; token = scanner.next()) {
      expect(token.from === end && token.to > end).toBe(true);
      end = token.to;
    }
    expect(end).toBe(source.length);

    for (const { from, to, fix } of readXml(source).diagnostics) {
      const edits = (fix?.edits ?? []).flatMap((edit) => [edit.from, edit.to]);
      for (const offsets of [
        [0, from, to, end],
        [0, ...edits, end],
      ]) {
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }
    }
  });
  fc.assert(property, fuzzOptions);
});

test('any bytes give text or an error', () => {
  const samples = ['utf8', 'utf16le', 'latin1'].map((encoding) => Buffer.from(SAMPLE, encoding));
  const property = fc.property(mutatedBytes(samples), (bytes) => {
    const { text, diagnostics } = decodeText(bytes);
    expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(text === null);
  });
  fc.assert(property, fuzzOptions);
});
