import { expect, test } from 'vitest';
import { decode, encodeXml, languages, toXml } from '../../module-wbxml/index.ts';
import type { DecodeOptions } from '../../module-wbxml/index.ts';
import { languageById } from '../registry.ts';
import { bytesOf, problemsOf } from '../testing/helpers.ts';

const CASES: [name: string, bytes: string, options: DecodeOptions, found: string][] = [
  ['the caller first', '03 05 6A 00 05', { language: 'sl10' }, 'sl10 chosen'],
  ['no language, by choice', '03 05 6A 00 05', { language: 'none' }, 'none chosen'],
  ['code pages', '03 05 6A 00 05', { codepages: [{ 5: 'a' }] }, 'custom chosen'],
  [
    'the number before a MIME type',
    '03 05 6A 00 05',
    { mime: 'application/vnd.wap.slc' },
    'si10 declared',
  ],
  [
    'a formal id in any case',
    '03 00 00 6A 1B "-//wapforum//dtd si 1.0//en" 05',
    {},
    'si10 declared',
  ],
  [
    'the other id of CSP 1.1',
    '03 00 00 6A 23 "-//WIRELESSVILLAGE//DTD CSP 1.1//EN" 09',
    {},
    'csp11 declared',
  ],
  [
    'the newest version with a MIME type',
    'H 3F',
    { mime: 'Application/vnd.wap.wmlc; x=1' },
    'wml13 mime',
  ],
  ['a guess after an unknown MIME type', 'H 05', { mime: 'text/plain' }, 'activesync guessed'],
  ['a guess after an unknown number', '03 7E 6A 00 2D', {}, 'syncml12 guessed'],
  ['the first that knows every token', 'H 45 86 06 01 01', {}, 'ota guessed'],
  ['also when it shows only late', `H 45 ${'06 '.repeat(1500)} 86 06 01 01`, {}, 'ota guessed'],
  ['the tokens before a fault', 'H 45 86 0C 85', {}, 'prov10 guessed'],
  ['any root of CSP', 'H 00 0A 05', {}, 'activesync guessed'],
  ['a root of CSP that ActiveSync lacks', 'H 00 0A 06', {}, 'csp12 guessed'],
  ['the fewest unknown tokens', 'H 45 86 06 12 01 3F 01', {}, 'ota guessed'],
  ['no matching root', 'H 00 40 05', {}, 'none none'],
  ['a literal root', '03 01 6A 02 "a" 00 04 00', {}, 'none none'],
];

test.each(CASES)('%s', (_name, bytes, options, found) => {
  const { document, diagnostics } = decode(bytesOf(bytes), options);
  expect(`${document.language.id} ${document.languageOrigin}`).toBe(found);
  expect(diagnostics.some(({ rule }) => rule === 'guessed-language')).toBe(
    found.endsWith('guessed'),
  );
});

test('options that name nothing are errors, and decoding goes on without them', () => {
  const { document, diagnostics } = decode(bytesOf('H 05'), { language: 'wap', charset: 'EBCDIC' });
  expect(problemsOf(diagnostics)).toEqual(['unknown-language@0', 'unknown-charset@0']);
  expect(document.language.id).toBe('activesync');
});

const standard = languages.filter(({ id }) => id !== 'oboxml');

test('there are 29 standard languages', () => expect(standard).toHaveLength(29));

test.each(standard)('every token of $id survives decoding and encoding', ({ id }) => {
  const language = languageById(id)!;
  const root = language.findTag(language.definition.roots[0], 0)!;
  const body = [0, root.page, root.token | 0x40];
  for (const page of Object.keys(language.definition.pages).map(Number)) {
    for (let token = 5; token < 0x80; token++) {
      if (token < 0x40 && language.tagAt(page, token).isKnown) body.push(0, page, token);
      if (language.attributeAt(page, token).isKnown) {
        body.push(0, root.page, root.token | 0x80, 0, page, token, 1);
      }
    }
  }
  const xml = toXml(decode(Uint8Array.of(3, 1, 0x6a, 0, ...body, 1), { language: id }).document);
  const { bytes, diagnostics } = encodeXml(xml);
  expect(diagnostics).toEqual([]);

  const again = decode(bytes!, id === 'ota' ? { language: id } : {});
  expect(problemsOf(again.diagnostics)).toEqual([]);
  expect(again.document.language.id).toBe(id);
  expect(toXml(again.document)).toBe(xml);
});
