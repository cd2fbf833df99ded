import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decode } from '../../module-wbxml/index.ts';
import { bytesOf } from '../testing/helpers.ts';

const MESSAGE = 'To: a@example.org\r\nSubject: hi\r\n\r\nOne\r\nTwo\r\nThree\r\n';
const mail = Buffer.from(
  bytesOf(`H 00 15 45 51 03 "1" 00 01 50 C3 ${MESSAGE.length.toString(16)} "${MESSAGE}" 01 01`),
);
const latin1 = mail.toString('latin1');
const long = Buffer.concat([bytesOf('H 45 03'), Buffer.alloc(2000, 'a')]);

const CASES: [name: string, bytes: Uint8Array, says: RegExp][] = [
  [
    'a cut string',
    bytesOf('H 45 5C 4F 4B 03 "1" 00 01 52 03 "ab"'),
    /ends inside a string\. Open elements: Sync > Collections > Collection > CollectionId\. .*cut short/,
  ],
  [
    'cut opaque data',
    mail.subarray(0, 24),
    /inside opaque data, after 9 of its 51 bytes.*SendMail > Mime.*cut short/,
  ],
  ['a cut at a round size', long.subarray(0, 1024), /log limit: it has exactly 1,024 bytes/],
  ["a cut after the sender's own U+FFFD", bytesOf('H 45 03 EF BF BD 00 03 EF BF BD'), /cut short/],
  ['a cut deep down', bytesOf(`H ${'45 '.repeat(50)}`), /Sync > Sync > Sync > Sync > … > Sync/],
  ['reading as UTF-8', Buffer.from(mail.toString('utf8')), /mangled.*EF BF BD/],
  ['saving as UTF-8', Buffer.from(latin1, 'utf8'), /mangled.*C3 xx/],
  ['saving Windows-1252 as UTF-8', bytesOf('03 01 6A 02 "a" 00 45 "ƒ" 00 01'), /mangled.*C3 xx/],
  ['saving as UTF-16', Buffer.from(latin1, 'utf16le'), /mangled.*UTF-16/],
  ['LF to CRLF', Buffer.from(latin1.replaceAll('\n', '\r\n'), 'latin1'), /mangled.*to CRLF/],
  ['CRLF to LF', Buffer.from(latin1.replaceAll('\r\n', '\n'), 'latin1'), /mangled.*CRLF to LF/],
  ['zeros turned into spaces', mail.map((byte) => byte || 0x20), /mangled.*zero bytes/],
  ['random bytes', bytesOf('9C 41 E7 B2 0D 5A 88 F3'), /not WBXML: the first byte is 0x9C/],
  ['gzip', gzipSync(mail), /not WBXML.*gzip/],
  ['XML', bytesOf('"<Sync/>"'), /not WBXML.*XML text/],
  ['a login page', bytesOf('"<!DOCTYPE html>"'), /not WBXML.*HTML page/],
  ['HTTP', bytesOf('"HTTP/1.1 200 OK"'), /not WBXML.*only its body/],
  ['hex text', bytesOf('"03 01 6a 00"'), /not WBXML.*hex or base64/],
  ['an envelope', bytesOf('2A 06 01 AE 02 05 6A 00 05'), /not WBXML.*start at byte 4/],
  [
    'an envelope that starts like a header',
    bytesOf('01 06 01 AE 02 05 6A 00 05'),
    /start at byte 4/,
  ],
];

test.each(CASES)('the error names the cause: %s', (_name, bytes, says) => {
  const errors = decode(bytes).diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors).toHaveLength(1);
  expect(errors[0].message).toMatch(says);
});
