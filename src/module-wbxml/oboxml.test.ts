import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../base/limits.ts';
import { compile } from '../oboxml/compile/index.ts';
import { format } from '../oboxml/format/index.ts';
import { randomModule } from '../oboxml/format/testing/random-module.ts';
import { fuzzOptions } from '../testing/fuzz.ts';
import {
  decode,
  encodeModule,
  encodeXml,
  modulePartAt,
  tokenAt,
  tokenAtOffset,
  toXml,
  toXmlWithRanges,
  WbxmlDecoderStream,
  WbxmlEncoderStream,
} from './index.ts';
import { bytesOf, hexOf, problemsOf } from '../wbxml/testing/helpers.ts';

const language = 'oboxml';
const trip = (source, options = {}) =>
  toXml(decode(encodeXml(source, { language, ...options }).bytes).document);
const xmlOf = (notation) => toXml(decode(bytesOf(notation), { language }).document);

describe('the trip through WBXML', () => {
  test.each([
    '<p> a\n\t b <b> </b>\n<i>c</i></p>',
    '<p>&#32;<b>a</b>&#10;&#9;&#13;&#160;</p>',
    '<p><![CDATA[ ]]><b><![CDATA[<&]]></b>a<!-- b -->\n<?c  d?></p>',
    '<p title="a\n\tb&#13;&#1;">&#1;&#55357;<b>&#56832;</b>😀\0&#65535;</p>',
    '<pre>\n\ta\n</pre>',
    '<?xml version="1.0"?>\n<!DOCTYPE a SYSTEM "b>">\n\n<Page> <!-- a -->\n  <hr/>\n\n  <!-- [value-00-85] -->\n</Page>\n<!---->',
    '<Acme.Poll __proto__="a" xmlns="b" c:d="[value-00-85]" attr-00-05="e">\n  <p><tag-00-05>f</tag-00-05></p>\n</Acme.Poll>',
    '<NumericAssessment>\n  <units><b>a</b><i>b</i></units>\n</NumericAssessment>',
    '<Pgae>\n  <Text><b>a</b></Text>\n  <Text> stray <hr/></Text>\n  <div> <hr/></div>\n</Pgae>',
  ])('keeps %j', (source) => {
    expect(trip(source)).toBe(`${source}\n`);
  });

  test('writes indentation anew, and other references as characters', () => {
    expect(trip("\ufeff<Page>\r\n\t<p id='&quot;'>&eacute;&#x3C;&nbsp;</p></Page>")).toBe(
      `<Page>\n  <p id='"'>é&lt;&#160;</p>\n</Page>\n`,
    );
  });

  test.each([
    { version: '1.0' },
    { charset: 'US-ASCII' },
    { charset: 'UTF-16' },
    { stringTable: false },
  ])('works with %j', (options) => {
    const source = '<p title="é😀">é😀&#32;<![CDATA[é]]></p>';
    expect(compile(trip(source, options)).draft).toEqual(compile(source).draft);
  });

  test('keeps the JSON, comments and layout of random modules', () => {
    const comments = (xml) => xml.match(/<!--[^]*?-->/g);
    const property = fc.property(randomModule, (source) => {
      const { bytes } = encodeXml(source, { language });
      const { document, diagnostics } = decode(bytes);
      const xml = toXml(document);
      expect(diagnostics).toEqual([]);
      expect(compile(xml).draft).toEqual(compile(source).draft);
      expect(comments(xml)).toEqual(comments(source));
      expect(format(xml).xml).toBe(xml);
      expect(encodeModule(format(source).xml).bytes).toEqual(bytes);
    });
    fc.assert(property, fuzzOptions);
  });

  test('works through the streams, a byte at a time', async () => {
    const source = '<Page> <!--a-->\n<p id="&#1;">&#32;<b>é</b><![CDATA[<]]></p></Page>';
    const bytewise = new TransformStream({
      transform: (bytes, output) => bytes.forEach((byte) => output.enqueue(Uint8Array.of(byte))),
    });
    const chunks = ReadableStream.from(source.split(''))
      .pipeThrough(new WbxmlEncoderStream({ language }))
      .pipeThrough(bytewise)
      .pipeThrough(new WbxmlDecoderStream({ output: 'xml' }));
    let xml = '';
    for await (const chunk of chunks) xml += chunk;
    expect(xml.trim()).toBe(source.replace(' <!--a-->\n', '<!--a-->'));
  });

  test('gives up indentation sooner than go past the size limit', () => {
    const depth = LIMITS.oboxmlDepth - 1;
    const source = '<Page>'.repeat(depth) + '<hr/>'.repeat(40_000) + '</Page>'.repeat(depth);
    expect(trip(source) === `${source}\n`).toBe(true);
  });
});

describe('encoding', () => {
  test('finds the language from the root, and declares it', () => {
    const { document } = decode(
      encodeXml('<ObojoboDraftDoc><p>&nbsp;</p></ObojoboDraftDoc>').bytes,
    );
    expect([document.language.id, document.languageOrigin]).toEqual([language, 'declared']);
  });

  test.each([
    ['<p>a & b</p>', {}, 'bare-ampersand@5'],
    ['<Page><p></Page>', {}, 'mismatched-tag@9'],
    ['<p><é/></p>', { charset: 'US-ASCII' }, 'invalid-character@3'],
  ])('refuses %s', (source, options, problem) => {
    const { bytes, diagnostics } = encodeXml(source, { language, ...options });
    expect([bytes, problemsOf(diagnostics)]).toEqual([null, [problem]]);
  });

  test('gives back the tokens of a later release', () => {
    const body = '00 01 FC 7F FE 01 03 "a" 00 01';
    const xml = xmlOf(`H ${body}`);
    expect(xml).toBe('<tag-01-3C attr-00-7F="[value-00-FE]">a</tag-01-3C>\n');
    expect(hexOf(encodeXml(xml, { language }).bytes)).toContain(hexOf(bytesOf(body)));
  });
});

describe('bytes from another encoder', () => {
  test.each([
    ['H 5D 43 5C 03 "a--b-" 00 01 01', '<p><!--a- -b- --></p>'],
    ['H 5D 43 5F 03 "]]>" 00 01 01', '<p><![CDATA[]]]]><![CDATA[>]]></p>'],
    [
      'H 43 5F 03 "a" 00 01 43 61 03 "><b" 00 01 43 60 03 "a?>" 00 01 1D',
      '<!--a-->\n<!--><b-->\n<?a? >?>\n<p/>',
    ],
    ['H 9D 05 03 "a" 00 05 03 "b" 00 01', '<p id="a" id-2="b"/>'],
    ['H 5D 03 01 00 C3 01 FF C0 01', '<p>\ufffd<?wbxml-opaque /w==?><?wbxml-ext C0?></p>'],
    ['H 48 5D 03 "a" 00', '<Page><p>a</p></Page>'],
  ])('%s', (notation, xml) => {
    const written = xmlOf(notation).replace(/\n<!-- Incomplete.*/, '');
    expect(written.replace(/\n *(?=<\/?[Pp])/g, '').trim()).toBe(xml.replace('\n<p', '<p'));
    expect(format(written).xml).not.toBeNull();
  });

  test('are cut, with a word, where they expand to more than a module can hold', () => {
    const table = [0x84, 0x80, 0x00, ...Array(0xffff).fill(0x61), 0];
    const references = Array(300).fill([0x83, 0]).flat();
    const { document } = decode(Uint8Array.from([3, 1, 0x6a, ...table, 0x5d, ...references, 1]), {
      language,
    });
    expect(toXml(document).slice(-80)).toMatch(/a<!-- The rest is left out.*--><\/p>\n$/);
  });
});

describe('places', () => {
  const source = '<Page id="a">\n  <!--b-->\n  <h4>c<b>d</b></h4>\n  <hr></hr>\n</Page>';
  const { bytes, map } = encodeModule(source);

  test.each([
    ['Page', source, '=', 'tag'],
    ['"a"', 'id="a"', '05 03 61 00', 'attribute-start'],
    ['b--', '<!--b-->', '43 5C 03 62 00 01', 'instruction'],
    ['h4', '<h4>c<b>d</b></h4>', '4C 03 63 00 00 00 6D 03 64 00 01 01', 'tag'],
    ['d<', 'd', '03 64 00', 'inline-string'],
    ['/b', '<b>d</b>', '6D 03 64 00 01', 'tag'],
    ['/hr', '<hr></hr>', '25', 'tag'],
  ])('the cursor at %s leads to its bytes, and back', (near, text, hex, kind) => {
    const part = modulePartAt(map, 'source', source.indexOf(near));
    expect(source.slice(part.source.from, part.source.to)).toBe(text);
    if (hex === '=') expect(part.bytes.to).toBe(bytes.length);
    else expect(hexOf(bytes.subarray(part.bytes.from, part.bytes.to))).toBe(hex);
    const { document } = decode(bytes);
    expect(tokenAt(document, tokenAtOffset(document, part.bytes.from)).kind).toBe(kind);
    expect(modulePartAt(map, 'bytes', part.bytes.from)).toEqual(part);
  });

  test('the header belongs to no part', () => {
    expect(modulePartAt(map, 'bytes', 0)).toBeUndefined();
  });

  test('each token has its range in the XML', () => {
    const { document } = decode(encodeModule('<tr id="a"><td id="b">c</td></tr>').bytes);
    const { xml, ranges } = toXmlWithRanges(document);
    const shown = new Set(
      Array.from(ranges.from, (from, token) => xml.slice(from, ranges.to[token])),
    );
    const expected = [xml.trim(), 'id="a"', '<td id="b">c</td>', 'id="b"', 'c', '</td>', '</tr>'];
    expect([...shown].filter(Boolean)).toEqual(expected);
  });
});
