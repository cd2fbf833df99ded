import { describe, expect, test } from 'vitest';
import { CHARSETS } from '../charsets.ts';
import { decode, encodeXml, toXml } from '../../module-wbxml/index.ts';
import type { EncodeOptions } from '../../module-wbxml/index.ts';
import { bodyOf, bytesOf, hexOf, problemsOf, treeOf } from '../testing/helpers.ts';
import { XML_SAMPLES } from '../testing/samples.ts';

type Case = [
  name: string,
  xml: string,
  bytes: string,
  options?: EncodeOptions,
  problems?: string[],
];

function run(cases: Case[]) {
  test.each(cases.map((row) => ({ name: row[0], row })))(
    '$name',
    ({ row: [, xml, expected, options, problems = []] }) => {
      const { bytes, diagnostics } = encodeXml(xml, options);
      expect(problemsOf(diagnostics)).toEqual(problems);
      expect(hexOf(bytes)).toBe(hexOf(bytesOf(expected)));
    },
  );
}

const SI = '03 05 6A 00';
const WML = '03 0A 6A 00';
const WV = '03 11 6A 00 49';
const wv = (content: string) => `<WV-CSP-Message>${content}</WV-CSP-Message>`;
const PROVISION = 'H 00 0E 45 4B 03 "1" 00 01 01';
const provision = (attribute: string) => `<Provision ${attribute}><Status>1</Status></Provision>`;

describe('the header', () => {
  run([
    ['a version', '<si/>', '01 05 6A 00 05', { version: '1.1' }],
    ['no charset in 1.0', '<si/>', '00 05 00 05', { version: '1.0' }],
    [
      'a charset that 1.0 cannot name',
      '<si>é</si>',
      '00 05 00 45 03 E9 00 01',
      { version: '1.0', charset: 4 },
      ['header-option@0'],
    ],
    [
      'entities for what the charset lacks',
      '<si>é€😀</si>',
      '03 05 04 00 45 03 E9 00 02 C1 2C 02 87 EC 00 01',
      { charset: 'iso-8859-1' },
    ],
    [
      'a formal id in the table',
      '<channel/>',
      '03 00 00 6A 21 "-//WAPFORUM//DTD CHANNEL 1.2//EN" 00 05',
    ],
    ['no id at all', '<CHARACTERISTIC-LIST/>', 'H 05'],
    [
      'always the same for ActiveSync',
      '<Sync/>',
      'H 05',
      { version: '1.1', charset: 4 },
      ['header-option@0'],
    ],
    [
      'the DOCTYPE first',
      '<!DOCTYPE wml PUBLIC "-//WAPFORUM//DTD WML 1.1//EN" "x"><wml/>',
      '03 04 6A 00 3F',
    ],
    ['then the namespace', '<s:SyncML xmlns:s="syncml:SYNCML1.1"/>', '03 9F 53 6A 00 2D'],
    ['the language whose root it is', '<MetInf xmlns="syncml:metinf"/>', '03 A4 02 6A 00 00 01 0E'],
    ['then the newest with the root', '<SyncML/>', '03 A4 01 6A 00 2D'],
    [
      'an unknown DOCTYPE',
      '<!DOCTYPE a PUBLIC "-//X" "x"><a/>',
      '03 00 00 6A 07 "-//X" 00 "a" 00 04 05',
    ],
  ]);
});

describe('names', () => {
  run([
    ...[
      'xmlns="Provision"',
      'xmlns="Provision:"',
      'xmlns="uri:Provision"',
      'xmlns="PROVISION"',
      '',
    ].map((attribute): Case => [
      `the namespace in <Provision ${attribute}>`,
      provision(attribute),
      PROVISION,
    ]),
    ['an unknown namespace', provision('xmlns="urn:x"'), PROVISION, {}, ['wrong-namespace@0']],
    [
      'a namespace that lacks the name',
      '<Sync xmlns="AirSync"><Subject/></Sync>',
      'H 45 00 02 14 01',
      {},
      ['wrong-namespace@22'],
    ],
    ['a prefix that is a namespace', '<Sync><AirSyncBase:Body/></Sync>', 'H 45 00 11 0A 01'],
    ["libwbxml's spelling", '<SendMail><MIME>a</MIME></SendMail>', 'H 00 15 45 50 C3 01 "a" 01 01'],
    ['an older spelling', '<DevInf><Size/><Xnam/></DevInf>', '03 A4 03 6A 00 4A 1C 26 01'],
    [
      'a prefix as part of the name',
      '<o-ex:rights><o-dd:play/></o-ex:rights>',
      '03 0E 6A 00 45 0E 01',
    ],
    [
      'literals',
      '<shelf><jar n="1">tea</jar></shelf>',
      '03 01 6A 0C "shelf" 00 "jar" 00 "n" 00 44 00 C4 06 04 0A 03 "1" 00 01 03 "tea" 00 01 01',
    ],
    [
      'literals in a language',
      '<si><x action="other"/></si>',
      '03 05 6A 09 "x" 00 "action" 00 45 84 00 04 02 03 "other" 00 01 01',
    ],
    [
      'numeric names',
      '<Sync><tag-50-3F attr-01-06="a[value-02-85]"/></Sync>',
      'H 45 00 50 BF 00 01 06 03 "a" 00 00 02 85 01 01',
    ],
    [
      'skipping',
      '<Sync><Extra><Status/></Extra><Status/></Sync>',
      'H 45 0E 01',
      { ignoreUnknown: true },
    ],
    [
      'code pages',
      '<a xmlns="A"><b xmlns="B">long text</b><b xmlns="B">long text</b></a>',
      'H 45 00 01 45 03 "long text" 00 01 45 03 "long text" 00 01 01',
      { codepages: [{ a: 5 }, { b: 5 }], namespaces: ['A', 'B'] },
    ],
  ]);
});

describe('attributes and text', () => {
  run([
    [
      'the longest prefix, and value tokens',
      '<si href="http://www.a.com/b"/>',
      `${SI} 85 0D 03 "a" 00 85 03 "b" 00 01`,
    ],
    [
      'no value token where it saves nothing',
      '<wml title="stops"/>',
      `${WML} BF 36 03 "stops" 00 01`,
    ],
    [
      'the token on the present page',
      '<wap-provisioningdoc type="APPLICATION" name="NAME" version="1.0"/>',
      '03 0B 6A 00 85 00 01 55 07 00 00 46 01',
    ],
    [
      'white space among elements',
      '\uFEFF\n<?xml version="1.0"?><si>\n <!-- c -->\n <info/>\n</si>',
      `${SI} 45 07 01`,
    ],
    [
      'white space in text',
      '<si> a<![CDATA[<]]><!-- c -->b <info> </info></si>',
      `${SI} 45 03 " a<b " 00 47 03 " " 00 01 01`,
    ],
    [
      'line ends',
      '<si>a\r\nb&#13;\u2028\u0085\uFFFD</si>',
      `${SI} 45 03 "a" 0A "b" 0D "\u2028\u0085\uFFFD" 00 01`,
    ],
    [
      'a repeated string',
      '<si><item>abc</item><item>abc</item></si>',
      '03 05 6A 04 "abc" 00 45 48 83 00 01 48 83 00 01 01',
    ],
    [
      'one that is too short to share',
      '<si><item>a</item><item>a</item></si>',
      `${SI} 45 48 03 "a" 00 01 48 03 "a" 00 01 01`,
    ],
    [
      'no table, by choice',
      '<si class="abc">abc</si>',
      `${SI} C5 12 03 "abc" 00 01 03 "abc" 00 01`,
      { stringTable: false },
    ],
    [
      'no table in ActiveSync',
      '<Sync><Class>abc</Class><Class>abc</Class></Sync>',
      'H 45 50 03 "abc" 00 01 50 03 "abc" 00 01 01',
    ],
    [
      'instructions',
      '<?p a?><si/><?p?>',
      '03 05 6A 02 "p" 00 43 04 00 03 "a" 00 01 05 43 04 00 01',
    ],
    [
      'opaque data and extensions',
      '<si><?wbxml-opaque AP8=?><?wbxml-ext C0?><?wbxml-ext 81 300?><?wbxml-ext 40 a b?></si>',
      `${SI} 45 C3 02 00 FF C0 81 82 2C 40 "a b" 00 01`,
    ],
  ]);
});

describe("the languages' rules", () => {
  run([
    ['a date', '<si created="1999-06-25T00:00:00Z"/>', `${SI} 85 0A C3 04 19 99 06 25 01`],
    ['a date in another format', '<si created="1999-06-25"/>', `${SI} 85 0A 03 "1999-06-25" 00 01`],
    [
      'a date before values could be opaque',
      '<si created="1999-06-25T00:00:00Z"/>',
      '01 05 6A 00 85 0A 03 "1999-06-25T00:00:00Z" 00 01',
      { version: '1.1' },
    ],
    ['integers', wv('<Code>0</Code><Code>256</Code>'), `${WV} 4B C3 01 00 01 4B C3 02 01 00 01 01`],
    [
      'integers that would change',
      wv('<Code>007</Code><Code>0x2A</Code><Code>4294967296</Code>'),
      `${WV} 4B 03 "007" 00 01 4B 03 "0x2A" 00 01 4B 03 "4294967296" 00 01 01`,
    ],
    [
      'an integer only when decoding',
      wv('<Accuracy>5</Accuracy>'),
      `${WV} 00 05 45 03 "5" 00 01 01`,
    ],
    [
      'a packed date',
      wv('<DateTime>20010925T134000Z</DateTime>'),
      `${WV} 51 C3 06 1F 46 72 DA 00 5A 01 01`,
    ],
    [
      'a month that does not pack',
      wv('<DateTime>20011925T134000Z</DateTime>'),
      `${WV} 51 03 "20011925T134000Z" 00 01 01`,
    ],
    [
      'Wireless Village values',
      wv('<Code>T</Code><Code>image/png</Code>'),
      `${WV} 4B 80 2C 01 4B 80 10 03 "png" 00 01 01`,
    ],
    [
      'base64 with white space',
      '<Sync><Content>aG\n k=</Content></Sync>',
      'H 45 00 11 5F C3 02 "hi" 01 01',
    ],
    [
      'base64 that would change',
      '<Sync><Content>aGl=</Content></Sync>',
      'H 45 00 11 5F 03 "aGl=" 00 01 01',
    ],
    [
      'an icon',
      '<CHARACTERISTIC-LIST><PARM VALUE="aGk=" NAME="ICON"/><PARM VALUE="aGk="/></CHARACTERISTIC-LIST>',
      'H 45 87 11 C3 02 "hi" 10 03 "ICON" 00 01 87 11 03 "aGk=" 00 01 01',
    ],
    [
      'a nested document of the outer version',
      '<SyncML xmlns="SYNCML:SYNCML1.1"><Data><DevInf xmlns="syncml:devinf"/></Data></SyncML>',
      '03 9F 53 6A 00 6D 4F C3 06 03 9F 54 6A 00 0A 01 01',
    ],
    [
      'a nested document of its own version',
      '<SyncML><Data><DevInf><VerDTD>1.0</VerDTD></DevInf></Data></SyncML>',
      '03 A4 01 6A 00 6D 4F C3 0E 03 9F 52 6A 00 4A 65 03 "1.0" 00 01 01 01 01',
    ],
    [
      'its media type',
      '<SyncML><Type> application/vnd.syncml.dmtnds+xml </Type></SyncML>',
      '03 A4 01 6A 00 6D 00 01 53 03 "application/vnd.syncml.dmtnds+wbxml" 00 01 01',
    ],
    [
      'variables',
      '<wml>$a $(b) $(c:e)$(d:u)$(e:N)</wml>',
      `${WML} 7F 42 "a" 00 03 " " 00 42 "b" 00 03 " " 00 40 "c" 00 41 "d" 00 42 "e" 00 01`,
    ],
    [
      'variables in addresses',
      '<wml href="$a" onpick="$(b)" title="$c"/>',
      `${WML} BF 4A 40 "a" 00 24 40 "b" 00 36 42 "c" 00 01`,
    ],
    [
      'a repeated variable',
      '<wml>$(name:e)$(name:u)</wml>',
      '03 0A 6A 05 "name" 00 7F 80 00 81 00 01',
    ],
    ['dollars', '<wml>$$a $5 $(</wml>', `${WML} 7F 03 "$a $5 $(" 00 01`],
    [
      "WML's entities",
      '<wml>&nbsp;&shy;&amp;nbsp;</wml>',
      `${WML} 7F 03 "\u00A0\u00AD&nbsp;" 00 01`,
    ],
  ]);
});

describe('round trips', () => {
  test.each(Object.entries(XML_SAMPLES))('%s, in every charset', (id, xml) => {
    for (const { mib } of CHARSETS) {
      const { document, diagnostics } = decode(encodeXml(xml, { charset: mib }).bytes!);
      expect(problemsOf(diagnostics)).toEqual([]);
      expect(document.language.id).toBe(id);
      expect(treeOf(toXml(document))).toEqual(treeOf(xml));
    }
  });

  test.each(CHARSETS)('any text in $name', ({ mib }) => {
    const xml = '<a>\uFEFFé¥\\~łğ日本ｱ中\x7F\x80😀</a>';
    expect(bodyOf(encodeXml(xml, { charset: mib }).bytes!)).toBe(xml);
  });

  test.each([
    'H 00 15 45 50 C3 08 "A: b" 0D 0A 0D 0A 01 01',
    'H 45 7E 03 "x" 00 01 7F 03 "y" 00 01 01',
    'H 45 00 50 45 03 "x" 00 01 01',
    'H 00 40 C5 06 85 01 C3 01 FF 01',
    '03 01 6A 0E "__proto__" 00 "a:b" 00 C4 00 04 00 04 0A 01 04 0A 01',
  ])('the XML of %s gives the same bytes', (notation) => {
    const bytes = bytesOf(notation);
    expect(hexOf(encodeXml(toXml(decode(bytes).document)).bytes)).toBe(hexOf(bytes));
  });
});
