import { describe, expect, test } from 'vitest';
import { encodeXml } from '../../module-wbxml/index.ts';
import type { EncodeOptions } from '../../module-wbxml/index.ts';

describe('what is refused', () => {
  /** `^` stands before the place of the error. */
  const CASES: [xml: string, says: RegExp, options?: EncodeOptions][] = [
    ['^', /no element/],
    ['<a>\r\n<b>\r\n^</a>', /does not match <b>, which is open since line 2/],
    ['<a>^<b>', /ends while <b> is still open/],
    ['<a/>^</a>', /closes nothing/],
    ['<a/>^<b/>', /only one/],
    ['<a/> ^text', /outside the root/],
    ['<a>Q ^& A</a>', /&amp;/],
    ['<a>^&nbsp;</a>', /not defined/],
    ['<!DOCTYPE a [<!ENTITY e "x">]><a b="^&e;"/>', /DTDs are not read/],
    ['<a>^&#0;</a>', /no character/],
    ['<a>^&#x110000;</a>', /no character/],
    ['<a>^\x01</a>', /U\+0001/],
    ['<a>^\uD800</a>', /U\+D800/],
    ['<a b="^<"/>', /&lt;/],
    ['<a ^b=c/>', /not in quotes/],
    ['<a>\n^<b c="1" c="1"/></a>', /c redefined/],
    ['<a>^<?xml version="1.0"?></a>', /not well-formed/],
    [
      '<?xml version="1.0"?><Sync><Status/>^<SyncKy/></Sync>',
      /"SyncKy" is on no page.*Did you mean SyncKey\?/,
    ],
    ['<Sync>^<Status id="1"/></Sync>', /only elements and text/],
    ['<Sync>^<?p?></Sync>', /only elements and text/],
    ['<a>^<?wbxml-opaque ***?></a>', /takes base64/],
    ['^<?wbxml-opaque AA==?><a/>', /inside an element/],
    ['<a>^<?wbxml-ext 83 1?></a>', /takes 40 to 42/],
    ['<a>^<?wbxml-ext 80 4294967296?></a>', /takes 40 to 42/],
    ['<wml>^<?wbxml-ext 80 0?></wml>', /is a variable/],
    ['<a>^<?wbxml-opaque AA==?></a>', /1\.0 has no opaque data/, { version: '1.0' }],
    ['<a>^<é/></a>', /cannot be written in US-ASCII/, { charset: 3 }],
    ['^<a/>', /no language "klingon"/, { language: 'klingon' }],
    ['^<a/>', /no WBXML version/, { version: '2.0' as never }],
  ];

  test.each(CASES.map(([xml, says, options]) => ({ xml, says, options })))(
    '$xml',
    ({ xml, says, options }) => {
      const { bytes, diagnostics } = encodeXml(xml.replace('^', ''), options);
      expect(bytes).toBeNull();
      expect(diagnostics).toMatchObject([
        { severity: 'error', from: xml.indexOf('^'), message: expect.stringMatching(says) },
      ]);
    },
  );

  test('all errors are found in one pass, each at its place', () => {
    const xml = '<Sync><Add id="1"><Status/></Add><One/><?p?><Two/></Sync>';
    const places = encodeXml(xml).diagnostics.map(({ from, to }) => xml.slice(from, to));
    expect(places).toEqual(['<Add', '<One', '<?p', '<Two']);
  });
});
