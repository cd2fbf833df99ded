import { describe, expect, test } from 'vitest';
import { decode, encode } from '../../module-wbxml/index.ts';
import type { DecodeOptions } from '../../module-wbxml/index.ts';
import { bodyOf, bytesOf, problemsOf } from '../testing/helpers.ts';
import { ODD_DOCUMENTS } from '../testing/samples.ts';

type Case = [
  name: string,
  bytes: string,
  xml: string,
  problems?: string[],
  options?: DecodeOptions,
];

function run(cases: Case[]) {
  test.each(cases.map((row) => ({ name: row[0], row })))(
    '$name',
    ({ row: [, notation, xml, problems = [], options] }) => {
      const bytes = bytesOf(notation);
      const { document, diagnostics } = decode(bytes, options);
      expect(bodyOf(bytes, options)).toBe(xml);
      expect(problemsOf(diagnostics)).toEqual(problems);
      expect(encode(document)).toEqual(bytes);
    },
  );
}

const SI = '03 05 6A 00';
const WV = '03 11 6A 00 49';
const sync = (content: string) => `<Sync xmlns="AirSync">${content}</Sync>`;
const wv = (content: string) => `<WV-CSP-Message>${content}</WV-CSP-Message>`;

describe('the body', () => {
  run([
    [
      'attribute starts and values',
      '02 05 6A 00 45 C6 0C 03 "a" 00 85 01 03 "Hi" 00 01 01',
      '<si><indication href="http://a.com/">Hi</indication></si>',
    ],
    ['an attribute with nothing to join', `${SI} 85 11 01`, '<si si-id=""/>'],
    [
      'a page switch',
      'H 00 0D 45 48 03 "90" 00 01 01',
      '<Ping xmlns="Ping"><HeartbeatInterval>90</HeartbeatInterval></Ping>',
    ],
    [
      'a tag of protocol 16.1',
      'H 00 19 45 46 03 "1" 00 01 01',
      '<Find xmlns="Find"><SearchId>1</SearchId></Find>',
    ],
    [
      'a page that outlasts its element',
      'H 45 5D 00 02 14 01 14 01',
      sync('<ApplicationData><Subject xmlns="Email"/></ApplicationData><Subject xmlns="Email"/>'),
    ],
    ['switches anywhere', 'H 00 09 00 00 45 00 01 03 "a" 00 00 02 01', sync('a')],
    [
      'the two pages apart',
      '03 0B 6A 00 45 86 00 01 55 01 86 55 01 01',
      '<wap-provisioningdoc><characteristic type="APPLICATION"/><characteristic type="APPLICATION"/></wap-provisioningdoc>',
    ],
    ['literals', '03 01 6A 04 "a" 00 "b" 00 C4 00 04 02 83 00 01 04 02 01', '<a b="a"><b/></a>'],
    [
      'references into a string, to its end and to the unterminated last',
      '03 01 6A 06 "abc" 00 "de" 45 83 01 83 03 83 04 01',
      sync('bcde'),
    ],
    ['entities', 'H 45 02 3C 02 87 EC 00 02 0D 01', sync('&lt;😀&#13;')],
    [
      'markup in text and values',
      `${SI} C5 11 03 "<&" 22 09 0A 00 01 03 "]]>&" 0D 0A 00 01`,
      '<si si-id="&lt;&amp;&quot;&#9;&#10;">]]&gt;&amp;&#13;\n</si>',
    ],
    [
      'instructions before, in and after the root',
      '03 01 6A 02 "p" 00 43 04 00 01 45 43 04 00 03 "x" 00 01 01 00 00 43 04 00 01',
      `<?p?>${sync('<?p x?>')}<?p?>`,
    ],
    [
      'extensions',
      'H 45 C0 81 82 2C 40 "text" 00 01',
      sync('<?wbxml-ext C0?><?wbxml-ext 81 300?><?wbxml-ext 40 text?>'),
      ['not-in-language@5', 'not-in-language@6', 'not-in-language@9'],
    ],
    [
      'an extension in a value',
      `${SI} 85 11 03 "a" 00 C1 01`,
      '<si si-id="a"/>',
      ['extension-left-out@9'],
    ],
    ['bytes after the root', 'H 05 00 00 05', '<Sync xmlns="AirSync"/>', ['trailing-bytes@5']],
  ]);

  test.each(ODD_DOCUMENTS)('an oddly encoded document is written back as it was: %#', (bytes) => {
    const { document } = decode(bytes);
    expect(document.isComplete).toBe(true);
    expect(encode(document)).toEqual(bytes);
  });

  test('encode writes the model, not a copy of the input', () => {
    const { document } = decode(bytesOf('H 00 0D 45 02 41 01'));
    document.tokens.operand[4] = 0x0e;
    document.tokens.code[5] = 0x46;
    document.tokens.operand[6] = 0x42;
    expect(encode(document)).toEqual(bytesOf('H 00 0E 46 02 42 01'));
  });
});

describe('charsets', () => {
  run([
    ['ISO-8859-1 is not windows-1252', '03 01 04 00 45 03 E9 80 00 01', sync('é\x80')],
    ['ISO-8859-2', '03 01 05 00 45 03 B3 00 01', sync('ł')],
    ['ISO-8859-9', '03 01 0C 00 45 03 F0 80 00 01', sync('ğ\x80')],
    ['ISO-8859-10', '03 01 0D 00 45 03 BF 00 01', sync('ŋ')],
    ['US-ASCII', '03 01 03 00 45 03 61 E9 00 01', sync('a\uFFFD'), ['bad-text@5']],
    ['Shift_JIS', '03 01 11 00 45 03 93 FA 96 7B 00 01', sync('日本')],
    ['Big5', '03 01 8F 6A 00 45 03 A4 A4 00 01', sync('中')],
    ['a terminator at an even distance', '03 01 87 75 00 45 03 01 00 00 61 00 00 01', sync('Āa')],
    ['UTF-16LE', '03 01 87 76 00 45 03 61 00 3D D8 00 DE 00 00 01', sync('a😀')],
    [
      'byte order marks in UTF-16',
      '03 01 87 77 00 45 03 FF FE 61 00 00 00 03 FE FF 00 62 00 00 03 00 63 00 00 01',
      sync('abc'),
    ],
    ['a UCS-2 table', '03 01 87 68 08 00 61 00 00 00 62 00 00 44 00 83 04 01', '<a>b</a>'],
    ['a byte order mark in UTF-8 is text', 'H 45 03 EF BB BF 00 01', sync('\uFEFF')],
    ['version 1.0 has no field', '00 01 00 45 03 E9 00 01', sync('é'), [], { charset: 'latin1' }],
    ['0 leaves it to the caller', '03 01 00 00 45 03 E9 00 01', sync('é'), [], { charset: 4 }],
    ['0 is otherwise UTF-8', '03 01 00 00 45 03 "é" 00 01', sync('é')],
    ['the header wins over the caller', 'H 45 03 "é" 00 01', sync('é'), [], { charset: 4 }],
    ['an unknown one', '03 01 63 00 05', '<no-root/>', ['unknown-charset@2']],
    ['an unknown one, with a choice', '03 01 63 00 45 03 E9 00 01', sync('é'), [], { charset: 4 }],
  ]);
});

describe('opaque data and extensions with a meaning', () => {
  run([
    [
      'a date without its zeros',
      `${SI} 85 0A C3 04 19 99 06 25 01`,
      '<si created="1999-06-25T00:00:00Z"/>',
    ],
    ['a date that does not fit', `${SI} 85 0A C3 02 19 FA 01`, '<si created="Gfo="/>'],
    ['an inline date', `${SI} 85 0A 03 "soon" 00 01`, '<si created="soon"/>'],
    ['no bytes', `${WV} 4B C3 00 01 01`, wv('<Code></Code>')],
    ['an integer', `${WV} 4B C3 04 FF FF FF FF 01 01`, wv('<Code>4294967295</Code>')],
    ['an integer that is too long', `${WV} 4B C3 05 "12345" 01 01`, wv('<Code>12345</Code>')],
    [
      'a packed date',
      `${WV} 51 C3 06 1F 46 72 DA 00 5A 01 01`,
      wv('<DateTime>20010925T134000Z</DateTime>'),
    ],
    [
      'a packed date without a zone',
      `${WV} 51 C3 06 1F 46 72 DA 0D 00 01 01`,
      wv('<DateTime>20010925T134013</DateTime>'),
    ],
    ['Wireless Village values', `${WV} 80 10 03 "png" 00 80 81 24 01`, wv('image/pngSSMS')],
    ['an unknown value', `${WV} 80 7F 01`, wv('<?wbxml-ext 80 127?>'), ['unknown-token@5']],
    [
      'a key',
      '03 0E 6A 00 4C C3 02 "hi" 01',
      '<ds:KeyValue xmlns:ds="urn:wbxml:undeclared:ds">aGk=</ds:KeyValue>',
    ],
    [
      'any OTA value',
      'H 45 87 10 C3 02 "hi" 01 01',
      '<CHARACTERISTIC-LIST><PARM NAME="aGk="/></CHARACTERISTIC-LIST>',
    ],
    [
      'a nonce',
      '03 A4 02 6A 00 00 01 50 C3 02 "hi" 01',
      '<NextNonce xmlns="syncml:metinf">aGk=</NextNonce>',
    ],
    [
      'ActiveSync Data, by its page',
      'H 45 00 10 52 C3 02 "hi" 01 00 11 4B C3 02 "hi" 01 01',
      sync('<Data xmlns="GAL">aGk=</Data><Data xmlns="AirSyncBase">hi</Data>'),
    ],
    [
      'a message',
      'H 00 15 45 50 C3 08 "A: b" 0D 0A 0D 0A 01 01',
      '<SendMail xmlns="ComposeMail"><Mime>A: b&#13;\n&#13;\n</Mime></SendMail>',
    ],
    ['binary data', 'H 45 C3 02 00 FF 01', sync('<?wbxml-opaque AP8=?>')],
    [
      'WML variables',
      '03 0A 6A 02 "v" 00 FF 36 03 "$" 00 80 00 01 41 "w" 00 82 00 02 24 01',
      '<wml title="$$$(v:escape)">$(w:unesc)$(v:noesc)$$</wml>',
    ],
    [
      'a variable outside the table',
      '03 0A 6A 00 7F 80 00 01',
      '<wml></wml>',
      ['invalid-table-offset@5'],
    ],
    [
      'a nested document without a public id',
      '03 9F 53 6A 00 4F C3 07 02 01 6A 00 4A 1C 01 01',
      '<Data xmlns="SYNCML:SYNCML1.1"><DevInf xmlns="syncml:devinf"><Size/></DevInf></Data>',
    ],
    [
      'a nested tree',
      '03 A4 01 6A 00 4F C3 07 H 00 02 20 01',
      '<Data xmlns="SYNCML:SYNCML1.2"><MgmtTree xmlns="syncml:dmddf1.2"/></Data>',
    ],
    [
      'a warning in a nested document',
      '03 A4 01 6A 00 4F C3 07 H 4A 3F 01 01',
      '<Data xmlns="SYNCML:SYNCML1.2"><DevInf xmlns="syncml:devinf"><tag-00-3F/></DevInf></Data>',
      ['unknown-token@13'],
    ],
    [
      'a nested document with another root',
      '03 A4 01 6A 00 4F C3 05 H 05 01',
      '<Data xmlns="SYNCML:SYNCML1.2"><?wbxml-opaque AwFqAAU=?></Data>',
    ],
    [
      'a media type in pieces',
      '03 A4 01 6A 00 00 01 53 03 "application/vnd.syncml-devinf" 00 03 "+wbxml" 00 01',
      '<Type xmlns="syncml:metinf">application/vnd.syncml-devinf+xml</Type>',
    ],
  ]);
});

describe('what XML cannot take as it is', () => {
  run([
    [
      'unknown tags',
      'H 45 7E 03 "x" 00 01 7F 03 "y" 00 01 01',
      sync('<tag-00-3E>x</tag-00-3E><tag-00-3F>y</tag-00-3F>'),
      ['unknown-token@5', 'unknown-token@10'],
    ],
    [
      'an unknown page',
      'H 45 00 50 45 03 "x" 00 01 01',
      sync('<tag-50-05>x</tag-50-05>'),
      ['unknown-token@7'],
    ],
    [
      'unknown attributes',
      `${SI} 85 7F 99 01`,
      '<si attr-00-7F="[value-00-99]"/>',
      ['unknown-token@5', 'unknown-token@6'],
    ],
    [
      'control characters',
      'H 45 52 03 01 01 00 01 01',
      sync('<CollectionId>\uFFFD\uFFFD</CollectionId>'),
      ['bad-text@6'],
    ],
    [
      'bad UTF-8',
      'H 45 00 02 54 03 "café " FF 00 01 01',
      sync('<Subject xmlns="Email">café \uFFFD</Subject>'),
      ['bad-text@8'],
    ],
    [
      'overlong UTF-8, a surrogate and U+FFFF',
      'H 45 03 C1 81 00 03 ED A0 80 00 03 EF BF BF 00 01',
      sync('\uFFFD'.repeat(6)),
      ['bad-text@5', 'bad-text@9', 'bad-text@14'],
    ],
    ['a forbidden entity', 'H 45 02 00 01', sync('\uFFFD'), ['bad-text@5']],
    [
      'names that are none',
      '03 01 6A 05 "1 <" 00 00 84 00 04 04 01',
      '<_x0031__x0020__x003C_ _=""/>',
      ['invalid-name@9', 'invalid-name@11'],
    ],
    [
      'reserved names',
      '03 01 6A 0A "xmlns" 00 "xml" 00 43 04 06 01 04 00',
      '<?_xml?><_x0078_mlns/>',
      ['invalid-name@15', 'invalid-name@18'],
    ],
    [
      'repeated attributes',
      `${SI} 85 12 12 12 01`,
      '<si class="" class-2="" class-3=""/>',
      ['repeated-attribute@6', 'repeated-attribute@7'],
    ],
    [
      'an empty declaration',
      '03 01 6A 0C "xmlns:a" 00 "a:b" 00 84 08 04 00 01',
      '<a:b xmlns:a="urn:wbxml:undeclared:a" _xmlns_x003A_a=""/>',
    ],
    [
      'the end of an instruction inside it',
      '03 01 6A 02 "p" 00 43 04 00 03 "a?>b" 00 01 04 00',
      '<?p a? >b?><p/>',
      ['bad-text@9'],
    ],
  ]);

  test('a warning names the page that is unassigned', () => {
    expect(decode(bytesOf('H 45 00 50 05 01')).diagnostics[1].message).toContain('no page 0x50');
  });
});

describe('errors keep what was read, and have the offending byte', () => {
  run([
    ['nothing', '', '<no-root/>', ['truncated@0']],
    ['a version', '04 01 6A 00 05', '<no-root/>', ['not-wbxml@0']],
    ['a number of six bytes', '03 80 80 80 80 80 01 6A 00 05', '<no-root/>', ['invalid-number@1']],
    ['a number above 32 bits', 'H 45 C3 90 80 80 80 00 01', sync(''), ['invalid-number@5']],
    [
      'a public id outside the table',
      '03 00 02 6A 02 "a" 00 05',
      '<no-root/>',
      ['invalid-table-offset@1'],
    ],
    ['a table that claims 4 GB', '03 01 6A 8F FF FF FF 7F "ab"', '<no-root/>', ['truncated@10']],
    ['opaque data that claims 4 GB', 'H 45 C3 8F FF FF FF 7F 01', sync(''), ['truncated@12']],
    ['a reference outside the table', 'H 45 83 00 01', sync(''), ['invalid-table-offset@5']],
    ['a surrogate', 'H 45 02 83 B0 00 01', sync(''), ['invalid-entity@5']],
    ['a code point above U+10FFFF', 'H 45 02 C4 80 00 01', sync(''), ['invalid-entity@5']],
    ['END first', 'H 01', '<no-root/>', ['unexpected-token@4']],
    ['text first', 'H 03 "a" 00 05', '<no-root/>', ['unexpected-token@4']],
    ['a value without a name', `${SI} 85 85 01`, '<si/>', ['unexpected-token@5']],
    ['an empty attribute list', `${SI} 85 01`, '<si/>', ['unexpected-token@5']],
    [
      'a literal tag among attributes',
      `${SI} 85 12 44 00 01`,
      '<si class=""/>',
      ['unexpected-token@6'],
    ],
    [
      'an instruction among attributes',
      `${SI} 85 12 43 12 01 01`,
      '<si class=""/>',
      ['unexpected-token@6'],
    ],
    [
      'an instruction with two targets',
      `${SI} 43 11 12 01 05`,
      '<?si-id?>\n<no-root/>',
      ['unexpected-token@6'],
    ],
    [
      'a cut string',
      'H 45 5C 4F 4B 03 "1" 00 01 52 03 "ab"',
      sync(
        '<Collections><Collection><SyncKey>1</SyncKey><CollectionId></CollectionId></Collection></Collections>',
      ),
      ['truncated@16'],
    ],
  ]);
});
