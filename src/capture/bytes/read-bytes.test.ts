import { describe, expect, test } from 'vitest';
import { readBytes, toBase64, toCArray, toHex } from './index.ts';
import { PING, PING_TEXTS, fromHex, join } from './testing/samples.ts';

/** Reads a text with `‸` before the character that the first diagnostic should point at. */
function readMarked(marked: string) {
  const { bytes, diagnostics } = readBytes(marked.replace('‸', ''));
  expect(diagnostics[0]?.from).toBe(marked.indexOf('‸'));
  return { bytes, rules: diagnostics.map(({ rule }) => rule) };
}

describe('forms', () => {
  test.each(PING_TEXTS)('%s', (_name, form, text) => {
    expect(readBytes(text)).toMatchObject({ bytes: PING, form, diagnostics: [] });
  });

  test.each([
    ['negative numbers', '[3, -1, -128, 127]', '03 ff 80 7f'],
    ['od -t d1', '0000000    3   -1 -128\n0000003', '03 ff 80'],
    ['od -An -t u1', '   0   1   0  69   1', '00 01 00 45 01'],
    [
      'octal offsets that would add up as hex',
      '0000000 03\n0000001 01\n*\n0000011',
      '03 0101010101010101',
    ],
    ['spaces at the end of od -c', '0000000 003   j        \n0000004', '03 6a 20 20'],
    ['a cut text column', '0000: 03 01 6a  ..j\n0003: 61 62 63  ab', '03 01 6a 61 62 63'],
    ['a plus in a form', '%03a+b%2B', '03 61 20 62 2b'],
    ['a plus beside %20', '%03a+b%20', '03 61 2b 62 20'],
    ['the URL alphabet', 'AwFq-_-_', '03 01 6a fb ff bf'],
    ['digits that spell the bytes before them', '0000  31 32 12', '31 32 12'],
    ['a text column of digits', '0000: 61 62  ab', '61 62'],
    ['a framed text column of digits', '|0000| 20 61 62    | ab |', '20 61 62'],
    [
      'repeated rows in a frame',
      '│0000│ 01 02 03 │•••│\n│*   │          │   │\n│0006│ 7c       │|  │',
      '010203 010203 7c',
    ],
    ['a colour code among raw bytes', '\x03\x1b[0m', '03 1b 5b 30 6d'],
    ['digits after a later escape', String.raw`"\3 \x03123456"`, '03 20 03 313233343536'],
    ['quotes and brackets in a wire log', '>> "[0x3]"[a]"[\\n]"', '03 22 5b615d 22 0a'],
    ['more after the string of a wire log', '<< "[0x3][0x1]j" [main]', '03 01 6a'],
    ['a short Erlang binary', '<<3,1,106>>', '03 01 6a'],
    ['a list inside a string', String.raw`b'\x03[1,2,3,4]'`, '03 5b312c322c332c345d'],
  ])('%s', (_name, text, hex) => {
    expect(readBytes(text).bytes).toEqual(fromHex(hex));
  });

  test('a table in the text of a capture stays as it is', () => {
    const table = '|0001| 12 34 56 | ok |+--+';
    expect(readBytes(String.raw`b'\x03\x01j\x00E\x03${table}\x00\x01'`)).toMatchObject({
      bytes: join(fromHex('03 01 6a 00 45 03'), table, fromHex('00 01')),
      diagnostics: [],
    });
  });

  test('bytes are found far into a log', () => {
    const log = '10:00:01 [sync] nothing to report\n'.repeat(4000);
    for (const write of [toHex, toBase64, toCArray]) {
      expect(readBytes(`${log}body: ${write(PING)}`)).toMatchObject({
        bytes: PING,
        diagnostics: [],
      });
    }
  });

  test('the form can be chosen', () => {
    expect(readBytes('10, 11, 12').bytes).toEqual(fromHex('0a 0b 0c'));
    expect(readBytes('10, 11, 12', { form: 'hex' }).bytes).toEqual(fromHex('10 11 12'));
    expect(readBytes('0000: 0102 0304', { form: 'word-dump' }).bytes).toEqual(fromHex('02010403'));
    expect(readBytes(join('abcd'), { form: 'binary' }).bytes).toEqual(join('abcd'));
    expect(readBytes('03 01', { form: 'constructor' }).diagnostics[0].rule).toBe('invalid-option');
  });

  test('the start offset skips bytes, and must be inside the capture', () => {
    expect(readBytes(join(fromHex('ff00ff'), PING), { offset: 3 }).bytes).toEqual(PING);
    for (const offset of [-1, 1.5, 14]) expect(readBytes(PING, { offset }).bytes).toBeNull();
  });
});

describe('files', () => {
  const text = `${toHex(PING)}\r\n`;
  test.each([
    ['binary', PING],
    ['UTF-8', join(text)],
    ['UTF-8 with a byte order mark', join(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
  ])('%s', (_name, file) => {
    expect(readBytes(file)).toMatchObject({ bytes: PING, diagnostics: [] });
  });

  test('bytes that are neither text nor WBXML are left to the decoder', () => {
    const noise = fromHex('9C 41 E7 B2 0D 5A 88 F3');
    expect(readBytes(noise)).toMatchObject({ bytes: noise, form: 'binary' });
  });
});

describe('text that is not bytes', () => {
  test.each([
    '‸',
    '‸hello, world',
    '‸<Sync/>',
    '03 01 6a ‸zz 45 03 01 6a 00 45',
    '03016a00455c‸ZZ4b',
    '03 01 6‸G 00',
    '0301 6a‸0 455c',
    'body: 03 01 6a 00 45 5c ‸O3 4b 03 31',
    '0000: 03 01 ‸xx 00  ..j.\n0004: 45 01        E.',
    '0000: 03 01 6a 00  ..j.\n0004: 45 0‸x        E.',
    '$ od -An -tx1 a\n 03 01 6a 00\n 00 00 00 00\n‸*\n$',
    '{"0":3,"1":1,‸"10":0,"2":106}',
    '[3, 1, 106, 0, ‸300]',
    '{0x03, 0x01, 0x6a, 0x00, ‸END}',
    String.raw`b'\x03\x0‸g'`,
    '\x1b[1m03\x1b[0m 01 6a \x1b[31m‸zz\x1b[0m 45',
    '|0000| 03 01 6a 00 |..j.|\n|0004| 45 0‸x       |E.  |',
    String.raw`\x03016a00‸zz45`,
    String.raw`{'\x03', '\x01', 'j', '\0', ‸'ab'}`,
    String.raw`{3, 1, 106, 0 ‸'\000', 69 'E'}`,
    '<< "[0x3][0x1]j‸é"',
    '%03%01j%‸x0',
    'AwFqAAANRUgD‸*TAAAQE=',
    'AwFqAAANRUgDOTAAAQ‸==AwFq',
  ])('%s', (marked) => {
    expect(readMarked(marked).bytes).toBeNull();
  });
});

describe('what is there is read, and the loss is named', () => {
  test.each([
    ['<Buffer 03 01 6a 00 45 5c ‸... 12 more bytes>', '03016a00455c', 'capture-cut'],
    ['Uint8Array(9) [ 3, 1, 106, 0, ‸... 5 more items ]', '03016a00', 'capture-cut'],
    ['<<3,1,106,0,‸...>>', '03016a00', 'capture-cut'],
    ['<< "[0x3][0x1]j[0x‸', '03016a', 'capture-cut'],
    ['>> "[0x3][0x1]j[0x0][0x5]"\n‸<< "[0x3][0x1]j[0x0][0x6]"', '03016a0005', 'more-captures'],
    [String.raw`\x03016a00‸4`, '03016a00', 'half-byte'],
    ['{0x03, 0x01, 0x6a, 0x00,‸', '03016a00', 'capture-cut'],
    [String.raw`b'\x03\x01j‸\x0`, '03016a', 'capture-cut'],
    [String.raw`read(3, "\3\1j\0"‸..., 99)`, '03016a00', 'capture-cut'],
    ['body: AwFqAAAN‸…[truncated]', '03016a00000d', 'capture-cut'],
    ['0000: 0301 6a00\n0004: 4548 ‸033', '03016a004548', 'capture-cut'],
    ['0000000 03 01\n‸*', '0301', 'capture-cut'],
    ['{0x03, 0x01, 0x6a, 0x00, 0x4‸', '03016a00', 'capture-cut'],
    ['{0x03, 0x01, 0x6a, 0x00, 0‸x', '03016a00', 'capture-cut'],
    ['[3, 1, 106, 0, 6‸...', '03016a00', 'capture-cut'],
    ['0000000 0103 006a ‸5c', '03016a00', 'capture-cut'],
    ['‸0103 006a 0105', '0103006a0105', 'swapped-words'],
    ['‸0103 0000 0145', '010300000145', 'swapped-words'],
    ['‸01 6a00 4548\n0006: 0339 3000 0101  .90...', '033930000101', 'dump-offset'],
    ['$ base64 a\nAwFqAAU=\n$ base64 b\n‸AwFqAAY=', '03016a0005', 'more-captures'],
    ['0x03, 0x01, 0x‸6', '0301', 'half-byte'],
    ['0x03, 0x01, 0x6a, 0x00, ‸0x4', '03016a00', 'capture-cut'],
    ['0x03, 0x01, 0x6a, 0x00, ‸0', '03016a00', 'capture-cut'],
    ['03016a00‸4', '03016a00', 'half-byte'],
    ['03 01 6a 00 ‸4', '03016a00', 'half-byte'],
    ['0000: 03 01 6a 00\n0004: 45 48 03 39\n‸000c: 01 01', '03016a0045480339', 'dump-offset'],
    ['|0000| 03 01 6a 00 |\n|‸0008| 45 01       |', '03016a00', 'dump-offset'],
    ['0000: 03 01\n‸--More--\n0002: 6a 00', '0301', 'dump-offset'],
    ['0000: 03 01 6a 00 45\n‸0004: 48', '03016a0045', 'dump-offset'],
    ['0000: 03 01 6a 00 05\n\n‸0000: 03 01 6a 00 06', '03016a0005', 'more-captures'],
    ['sent AwFqAAU=\ngot ‸AwFqAAY=', '03016a0005', 'more-captures'],
    [String.raw`"\x03Caf‸é"`, '03436166c3a9', 'text-as-bytes'],
    ['\x03Caf‸Ã©', '03436166c3a9', 'text-as-bytes'],
  ])('%s', (marked, hex, rule) => {
    expect(readMarked(marked)).toEqual({ bytes: fromHex(hex), rules: [rule] });
  });
});

test('a * row cannot expand past the limit', () => {
  const { bytes, diagnostics } = readBytes('00000000: 0000 0000\n*\n7000000000: 0101');
  expect(bytes).toBeNull();
  expect(diagnostics).toMatchObject([{ rule: 'limit-exceeded' }]);
});

test('the writers give the usual layouts', () => {
  const bytes = Uint8Array.from({ length: 17 }, (_, index) => index * 15);
  expect(toHex(bytes)).toBe('00 0F 1E 2D 3C 4B 5A 69 78 87 96 A5 B4 C3 D2 E1\nF0');
  expect(toCArray(fromHex('03ff'))).toBe('const unsigned char wbxml[2] = {\n  0x03, 0xFF\n};');
  for (const length of [0, 15, 16, 17]) {
    const part = bytes.subarray(0, length);
    expect(toBase64(part)).toBe(Buffer.from(part).toString('base64'));
  }
});
