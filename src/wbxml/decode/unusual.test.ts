import { describe, expect, test } from 'vitest';
import { decode, decodeObject, encode, encodeXml, toObject } from '../../module-wbxml/index.ts';
import type { DecodeOptions } from '../../module-wbxml/index.ts';
import { decodeInChunks } from '../testing/chunks.ts';
import { bodyOf, bytesOf, hexOf, problemsOf } from '../testing/helpers.ts';
import { headerlessLanguages } from './detect.ts';

describe('a changed byte', () => {
  const REST = '52 03 "1" 00 01 01';
  const SYNCML = '02 A4 01 6A 00 6D 6C';

  test.each<[name: string, bytes: string, problems: string[], says: RegExp]>([
    [
      'attributes',
      `H 00 07 56 4C FF "1" 00 01 ${REST}`,
      ['unexpected-token@8'],
      /0xFF, was probably changed: .* has no attributes, and with 0x03/,
    ],
    [
      'an extension',
      `H 00 07 56 4C 03 "1" 00 81 ${REST}`,
      ['not-in-language@11'],
      /has no extension tokens/,
    ],
    ['a tag for END', `H 00 07 56 4C 03 "1" 00 47 ${REST}`, ['unexpected-token@11'], /with 0x01/],
    [
      'a tag for a string',
      `H 00 07 56 4C 47 "1" 00 01 ${REST}`,
      ['unexpected-token@8'],
      /with 0x03/,
    ],
    [
      'a tag without its content',
      `H 00 07 56 0C 03 "1" 00 01 ${REST}`,
      ['unexpected-token@7'],
      /another token/,
    ],
    [
      'a terminator',
      `H 00 07 56 4E 4D 03 "1" 41 01 01 ${REST}`,
      ['unexpected-token@11'],
      /with 0x00/,
    ],
    [
      'opaque data for a string',
      `H 00 07 56 4C C3 "1" 00 01 ${REST}`,
      ['unexpected-token@8'],
      /with 0x03/,
    ],
    ["the table's length", `03 01 6A 70 00 07 56 ${REST}`, ['unexpected-token@3'], /with 0x00/],
    [
      'the root',
      `H 00 07 FF 4E 4C 03 "1" 00 01 01 ${REST}`,
      ['unexpected-token@6'],
      /another token/,
    ],
    [
      'the last END',
      'H 00 07 56 52 03 "1" 00 01 03',
      ['truncated@13'],
      /Either .* or a byte was changed/,
    ],
    [
      'an empty tag for END',
      `H 00 07 56 4E 4D 03 "1" 00 01 07 ${REST}`,
      ['doubtful-byte@13', 'truncated@20'],
      /may be this one/,
    ],
    [
      'a tag for END in SyncML',
      `${SYNCML} 71 03 "1" 00 65 01 01`,
      ['doubtful-byte@11', 'truncated@14'],
      /may be this one/,
    ],
    [
      'a tag without its content in SyncML, whose children then stand in the wrong element',
      `${SYNCML} 27 57 03 "a" 00 01 01 01 6B 12 01 01`,
      ['doubtful-byte@7', 'trailing-bytes@15'],
      /may be this one/,
    ],
    [
      'attributes in SyncML',
      `${SYNCML} E7 57 03 "a" 00 01 01 01 01`,
      ['doubtful-byte@7', 'unknown-token@8'],
      /may be this one/,
    ],
    [
      'a value for the END of attributes',
      '03 0B 6A 00 45 C6 55 01 87 07 06 03 "a" 00 85 87 10 06 AB 01 01 01',
      ['doubtful-byte@14', 'repeated-attribute@16', 'repeated-attribute@17'],
      /with 0x01/,
    ],
    [
      'a tag for END in WML',
      '03 0A 6A 00 7F 67 60 03 "a" 00 01 64 67 60 03 "b" 00 01 01 01',
      ['doubtful-byte@11', 'truncated@20'],
      /with 0x01/,
    ],
  ])('%s', (_name, notation, problems, says) => {
    const bytes = bytesOf(notation);
    const { document, diagnostics } = decode(bytes);
    expect(problemsOf(diagnostics)).toEqual(problems);
    const said = diagnostics.map(({ message }) => message).join(' ');
    expect(said).toMatch(says);
    expect(said).not.toMatch(/cut short/);
    expect(encode(document)).toEqual(bytes);
    const streamed = decodeInChunks(bytes, [3], { output: 'events' }).diagnostics;
    expect(streamed.map(({ message }) => message).join(' ')).not.toMatch(/cut short/);
  });

  test('what follows the first fault does not sway a guess', () => {
    const noise = '05 06 07 08 09 0A 0B 0C 85 86 87 88';
    const { document } = decode(bytesOf(`H 45 5C 4F 4B 03 "1" 00 01 D2 ${noise}`));
    expect(document.language.id).toBe('activesync');
  });
});

describe('charsets', () => {
  const si = (charset: string, text: string) =>
    bytesOf(`02 05 ${charset} 00 45 46 03 ${text} 00 01 01`);
  const LATIN_1 = 'application/vnd.wap.sic; charset=iso-8859-1';

  test.each<[charset: string, bytes: string, text: string, options?: DecodeOptions]>([
    ['8F 69', 'D6 D0', '中'],
    ['72', '81 30 D3 30', 'ђ'],
    ['91 4C', '80 93', '€“'],
    ['91 4B', 'C6', 'Ж'],
    ['90 24', 'F6', 'Ж'],
    ['6F', 'A4', '€'],
    ['70', 'AA FF', 'Șÿ'],
    ['12', 'C6 FC', '日'],
    ['26', 'C7 D1', '한'],
    ['27', '1B "$BF|" 1B "(B"', '日'],
    ['00', 'E9', 'é', { mime: LATIN_1 }],
    ['00', 'E9', 'é', { mime: 'a/b;x=1;Charset="4"' }],
    ['00', '"é"', 'é', { mime: 'a/b; charset=klingon' }],
    ['6A', '"é"', 'é', { mime: LATIN_1 }],
    ['00', 'C6', 'Ж', { mime: LATIN_1, charset: 'cp1251' }],
    ['63', '86', 'Ж', { charset: 'x-mac-cyrillic' }],
    ['6A', 'E9', 'é', { charset: 'latin1', overrideCharset: true }],
  ])('%s reads %s as %s, with %j', (charset, bytes, text, options = {}) => {
    const object = { si: { indication: text } };
    expect(decodeObject(si(charset, bytes), options)).toEqual({ object, diagnostics: [] });
    expect(decodeInChunks(si(charset, bytes), [2], options).items).toEqual([object]);
  });

  test("a transport's charset does not stand in for one that we lack", () => {
    const { diagnostics } = decode(si('63', 'E9'), { mime: LATIN_1 });
    expect(problemsOf(diagnostics)).toEqual(['unknown-charset@2']);
  });
});

describe('a body without a header', () => {
  test.each([
    ['00 07 56 52 03 "0" 00 01 01', { FolderSync: { SyncKey: '0' } }],
    ['4F 4B 03 "1" 00 01 01', { Collection: { SyncKey: '1' } }],
  ])('%s is named, and read on request', (notation, object) => {
    const bytes = bytesOf(notation);
    expect(problemsOf(decode(bytes).diagnostics)).toEqual(['no-header@0']);
    expect(headerlessLanguages(bytes)[0]).toBe('activesync');
    const options = { header: false, language: 'activesync' };
    const { document, diagnostics } = decode(bytes, options);
    expect([toObject(document), diagnostics, encode(document)]).toEqual([object, [], bytes]);
    expect(decodeInChunks(bytes, [1], options).items).toEqual([object]);
  });

  test('several elements are a fragment, which XML wraps', () => {
    const bytes = bytesOf('00 04 46 03 "1" 00 01 00 11 0A 4B 03 "x" 00 01');
    expect(problemsOf(decode(bytes).diagnostics)).toEqual(['no-header@0']);
    const options = { header: false, language: 'activesync' };
    expect(decodeObject(bytes, options).object).toEqual({
      AllDayEvent: '1',
      Body: null,
      Data: 'x',
    });
    expect(bodyOf(bytes, options)).toMatch(
      /^<wbxml-fragment><AllDayEvent .*<\/Data><\/wbxml-fragment>$/,
    );
  });

  test('the languages that have its root come first', () => {
    expect(headerlessLanguages(bytesOf('6D 6C 01 01'))[0]).toBe('syncml12');
  });
});

describe("ActiveSync's other names", () => {
  test('its shorter media type', () => {
    const { object } = decodeObject(bytesOf('H 4F 4B 03 "1" 00 01 01'), {
      mime: 'application/vnd.ms-sync',
    });
    expect(object).toEqual({ Collection: { SyncKey: '1' } });
  });

  test.each([
    ['00 FE 45 46 47 03 "x" 00 01 01 01', { Annotations: { Annotation: { Name: 'x' } } }],
    ['00 04 6C 6B 32 01 01', { Attachments: { Attachment: { DisplayName: null } } }],
    ['00 0D 0E 00 15 0A', { Version: null, Type: null }],
  ])('the unpublished tokens %s', (body, content) => {
    expect(decodeObject(bytesOf(`H 45 ${body} 01`)).object).toEqual({ Sync: content });
  });

  test.each(['<Name/><Email/>', '<ForwardeeName/><ForwardeeEmail/>'])(
    'a forwardee, %s',
    (names) => {
      const { bytes, diagnostics } = encodeXml(
        `<SmartForward xmlns="ComposeMail"><Forwardee>${names}</Forwardee></SmartForward>`,
      );
      expect([hexOf(bytes), diagnostics]).toEqual(['03 01 6A 00 00 15 46 56 17 18 01 01', []]);
    },
  );
});
