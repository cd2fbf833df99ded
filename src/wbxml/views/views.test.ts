import { describe, expect, test } from 'vitest';
import { escapeText } from '../../xml/escape.ts';
import {
  decode,
  encodeObject,
  encodeXml,
  explainToken,
  toJson,
  toObject,
  toXml,
  toXmlWithRanges,
  tokenAt,
  tokenAtOffset,
} from '../../module-wbxml/index.ts';
import { bytesOf } from '../testing/helpers.ts';
import { XML_SAMPLES } from '../testing/samples.ts';

const open = (notation: string) => decode(bytesOf(notation)).document;
const fromXml = (xml: string) => decode(encodeXml(xml).bytes!).document;
const indexes = (count: number) => Array.from({ length: count }, (_, index) => index);

const SYNC = open('H 45 4B 03 "é<😀" 00 01 00 02 14 01');
const PUSH = open('03 05 6A 03 "hi" 00 45 C6 0C 83 01 85 0A C3 02 20 31 01 02 41 01 01 FF');

describe('XML', () => {
  test('is indented only where no text can change', () => {
    expect(
      toXml(fromXml('<a><b>x <c><d/></c></b><e><?p?></e><f xml:space="preserve"><g/></f></a>')),
    ).toBe(
      `<?xml version="1.0" encoding="UTF-8"?>
<a>
  <b>x <c><d/></c></b>
  <e>
    <?p?>
  </e>
  <f xml:space="preserve"><g/></f>
</a>
`,
    );
  });

  test('adds no space between the words of a WML paragraph', () => {
    expect(toXml(fromXml('<wml><p><b>a</b><i>b</i> <u>c</u></p></wml>'))).toContain(
      '<p><b>a</b><i>b</i> <u>c</u></p>',
    );
    expect(toXml(fromXml('<wml><p><b>a</b><i>b</i></p></wml>'))).toContain(
      '<p><b>a</b><i>b</i></p>',
    );
  });

  test('has a DOCTYPE that names the language', () => {
    expect(toXml(PUSH)).toContain(
      '<!DOCTYPE si PUBLIC "-//WAPFORUM//DTD SI 1.0//EN" "http://www.wapforum.org/DTD/si.dtd">',
    );
  });

  test('says where decoding stopped', () => {
    expect(toXml(open('H 45 03 "ab"'))).toContain(
      '<!-- Incomplete: decoding stopped at byte 5. -->',
    );
  });

  test('of one element declares its namespace', () => {
    expect(toXml(SYNC, { token: 6 })).toBe('<SyncKey xmlns="AirSync">é&lt;😀</SyncKey>');
  });

  test('keeps long text whole', () => {
    const text = `a${'😀&'.repeat(50_000)}${'b'.repeat(600_000)}`;
    const document = decode(
      encodeObject({ a: { b: [text, 'é', text.slice(-70_000), text.slice(0, 30_001)] } }).bytes!,
    ).document;
    const parts = [...toXml(document).matchAll(/<b>(.*)<\/b>/g)].map((match) =>
      match[1].replaceAll('&amp;', '&'),
    );
    expect(parts).toEqual([text, 'é', text.slice(-70_000), text.slice(0, 30_001)]);
  });

  test('gives each token its range', () => {
    const textsOf = (document: typeof SYNC, first: number) => {
      const { xml, ranges } = toXmlWithRanges(document, { indent: false });
      return indexes(document.tokens.count)
        .slice(first)
        .map((token) => xml.slice(ranges.from[token], ranges.to[token]));
    };
    expect(textsOf(SYNC, 5)).toEqual([
      '<SyncKey>é&lt;😀</SyncKey>',
      'é&lt;😀',
      '</SyncKey>',
      '',
      '<Subject xmlns="Email"/>',
      '</Sync>',
    ]);
    const [href, created] = ['href="http://i.com/"', 'created="2031-00-00T00:00:00Z"'];
    expect(textsOf(PUSH, 7)).toEqual([
      href,
      href,
      href,
      created,
      created,
      '',
      'A',
      '</indication>',
      '</si>',
      '',
    ]);
  });

  test('gives a nested document the range of its root', () => {
    const document = fromXml(XML_SAMPLES.syncml12);
    const [[token, nested]] = document.nested;
    const { xml, ranges } = toXmlWithRanges(document);
    expect(nested.language.id).toBe('devinf12');
    expect(xml.slice(ranges.from[token], ranges.to[token])).toMatch(/^<DevInf .*<\/DevInf>$/s);
  });
});

describe('objects', () => {
  test('of one element, and with prefixes', () => {
    expect(toObject(SYNC, { token: 5 })).toEqual({ SyncKey: 'é<😀' });
    expect(toObject(SYNC, { prefixed: true })).toEqual({
      'AirSync:Sync': { 'AirSync:SyncKey': 'é<😀', 'Email:Subject': null },
    });
  });

  test('of a broken document hold what was read, with numeric names', () => {
    expect(toObject(open('H 45 7F 03 "a" 00'))).toEqual({ Sync: { 'tag-00-3F': 'a' } });
  });

  test('as JSON encode to the same bytes', () => {
    const bytes = bytesOf('H 45 4B C3 02 00 FF 01 01');
    expect(encodeObject(JSON.parse(toJson(decode(bytes).document))).bytes).toEqual(bytes);
  });
});

describe('tokens', () => {
  test('are explained', () => {
    expect(explainToken(SYNC, 5)).toBe('0x4B: tag 0x0B SyncKey on page 0, AirSync; has content');
    expect(explainToken(SYNC, 8)).toBe('0x00: switch tags to page 2, Email');
    expect(indexes(PUSH.tokens.count).map((token) => explainToken(PUSH, token))).toEqual([
      '0x03: WBXML version 1.3',
      '0x05: public id 0x05: Service Indication 1.0',
      '0x6A: charset 106, UTF-8',
      '0x03: a string table of 3 bytes follows',
      'string-table entry at offset 0: "hi"',
      '0x45: tag 0x05 si on page 0; has content',
      '0xC6: tag 0x06 indication on page 0; has attributes and content',
      '0x0C: attribute href on attribute page 0; its value starts with "http://"',
      '0x83: the string at offset 1 of the string table: "i"',
      '0x85: value ".com/" on attribute page 0',
      '0x0A: attribute created on attribute page 0',
      '0xC3: opaque data of 2 bytes, shown as a date: "2031-00-00T00:00:00Z"',
      '0x01: end of the attributes of indication',
      '0x02: entity U+0041: "A"',
      '0x01: end of indication',
      '0x01: end of si',
      '1 byte after the end of the document',
    ]);
  });

  test('know their place in the tree, and their table entry', () => {
    expect(tokenAt(PUSH, 6)).toMatchObject({
      kind: 'tag',
      from: 8,
      to: 9,
      parent: 5,
      depth: 1,
      end: 15,
      hasAttributes: true,
    });
    expect(tokenAt(PUSH, 8)).toMatchObject({
      parent: 6,
      inAttributes: true,
      target: { offset: 1, token: 4 },
    });
    expect(tokenAt(PUSH, 14)).toMatchObject({
      kind: 'end',
      parent: 6,
      depth: 1,
      name: 'indication',
    });
    expect(open('H 45 5C 03 "a"').structure.unclosed).toEqual([4, 5]);
  });

  test('are found by any of their bytes', () => {
    expect([0, 4, 6, 10, 11, 99].map((offset) => tokenAtOffset(PUSH, offset))).toEqual([
      0, 4, 4, 8, 8, 16,
    ]);
  });
});

test('the quick ways to write text agree with the plain one, wherever a character stands', () => {
  for (const special of ['&', '<', '>', '\r', '\t', '\x7F', 'é', '€', '😀']) {
    const texts = indexes(20).map(
      (at) => 'abcdefghijklmnopqrs'.slice(0, at) + special + '='.repeat(at % 6),
    );
    const { document } = decode(encodeObject({ a: { b: texts, '#text': texts } }).bytes!);
    const { xml, ranges } = toXmlWithRanges(document);
    const escaped = texts.map(escapeText);
    expect(xml).toContain(`<a><b>${escaped.join('</b><b>')}</b>${escaped.join('')}</a>`);
    expect(toXml(document)).toBe(xml);
    expect(ranges.to.at(-1)).toBe(xml.length - 1);
  }
});
