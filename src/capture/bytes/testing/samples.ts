export const fromHex = (hex: string) => new Uint8Array(Buffer.from(hex.replace(/\s/g, ''), 'hex'));

export const join = (...parts: (string | Uint8Array)[]) =>
  new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));

/** An ActiveSync Ping with a heartbeat of 90 seconds. */
export const PING = fromHex('03 01 6A 00 00 0D 45 48 03 39 30 00 01 01');

/** A Service Indication that links to http://a.example. */
export const INDICATION = fromHex('02056A0045C60C03612E6578616D706C650001034869000101');

/** Texts that all spell `PING`, with the form that each is in. */
export const PING_TEXTS: [name: string, form: string, text: string][] = [
  ['spaced hex', 'hex', '03 01 6A 00 00 0D 45 48 03 39 30 00 01 01\n'],
  ['a stream', 'hex', '03016a00000d4548033930000101'],
  ['a stream wrapped inside a byte', 'hex', '03016a00000d4\r\n548033930000101'],
  ['groups of two bytes', 'hex', '0301 6a00 000d\n4548 0339 3000\n0101'],
  ['colons', 'hex', '03:01:6a:00:00:0d:45:48:03:39:30:00:01:01'],
  ['dashes', 'hex', '03-01-6A-00-00-0D-45-48-03-39-30-00-01-01'],
  ['unpadded hex', 'hex', '3 1 6a 0 0 d 45 48 3 39 30 0 1 1'],
  ['prefixed bytes', 'hex', '0x03 0x01 0x6a 0x0 0x0 0xd 0x45 0x48 0x03 0x39 0x30 0x00 0x01 0x01'],
  ['a SQL literal', 'hex', '0x03016A00000D4548033930000101'],
  ['no-break spaces', 'hex', '\ufeff03\u00a001\u00a06a 00 00 0d 45 48 03 39 30 00 01 01'],
  ['comments', 'hex', '03 01 6a 00 # head\n00 0d // page 13\n45 48 03 39 30 00 01 01'],
  ['hex beside its text', 'hex', '03 01 6a 00 00 0d 45 48  ..j...EH\n03 39 30 00 01 01  .90...'],
  ['a Node buffer', 'hex', 'got <Buffer 03 01 6a 00 00 0d 45 48 03 39 30 00 01 01> at 9'],
  ['NSData', 'hex', '<03016a00 000d4548 03393000 0101>'],
  ['a Rust slice in hex', 'hex', '[03, 01, 6a, 00, 00, 0d, 45, 48, 03, 39, 30, 00, 01, 01]'],
  ['hex in JSON', 'hex', '{"id": 12, "body": "03016a00000d4548033930000101", "face": 1}'],
  ['hex in a log', 'hex', '03-01 03:04:05 body: 03 01 6a 00 00 0d 45 48 03 39 30 00 01 01 done'],
  [
    'hex on several lines of a log',
    'hex',
    '10:00:01 D/Eas( 99): 03 01 6a 00 00 0d 45 48\n10:00:02 D/Eas(100): 03 39 30 00 01 01\n10:00:03 I/Net: closed',
  ],
  ['xxd', 'dump', '00000000: 0301 6a00 000d 4548 0339 3000 0101       ..j...EH.90...'],
  [
    'xxd after its command',
    'dump',
    '$ xxd -c8 a\n00000000: 0301 6a00 000d 4548  ..j...EH\n00000008: 0339 3000 0101       .90...\n$ ',
  ],
  ['xxd -e', 'word-dump', '00000000: 006a0103 48450d00 00303903     0101  ..j...EH.90...'],
  [
    'xxd -b',
    'dump',
    `00000000: 00000011 00000001 01101010 00000000 00000000 00001101 01000101  ..j...E\n00000007: 01001000 00000011 00111001 00110000 00000000 00000001 00000001  H.90...`,
  ],
  ['a selection in Wireshark', 'dump', '0040   03 01 6a 00 00 0d 45 48 03 39 30 00 01 01'],
  ['tcpdump', 'dump', '\t0x0000:  0301 6a00 000d 4548 0339 3000 0101       ..j...EH.90...'],
  ['OpenSSL', 'dump', '0000 - 03 01 6a 00 00 0d 45 48-03 39 30 00 01 01         ..j...EH.90...'],
  [
    'a hex editor',
    'dump',
    'Offset(h) 00 01 02 03 04 05 06 07\n\n00000000  03 01 6A 00 00 0D 45 48  ..j...EH\n00000008  03 39 30 00 01 01        .90...',
  ],
  [
    'a dump in a log',
    'dump',
    '[9 sync] 0000: 03 01 6a 00 00 0d 45 48 ..j...EH\n[10 sync] 0008: 03 39 30 00 01 01 .90...',
  ],
  [
    'a dump in a code fence',
    'dump',
    '```text\n0000: 03 01 6a 00 00 0d 45 48 03 39 30 00 01 01\n```',
  ],
  [
    "Netty's table",
    'dump',
    [
      '         +-------------------------+',
      '         |  0  1  2  3  4  5  6  7 |',
      '+--------+-------------------------+--------+',
      '|00000000| 03 01 6a 00 00 0d 45 48 |..j...EH|',
      '|00000008| 03 39 30 00 01 01       |.90...  |',
      '+--------+-------------------------+--------+',
    ].join('\n'),
  ],
  [
    'hexyl',
    'dump',
    [
      '┌────────┬─────────────────────────┬─────────────────────────┬────────┬────────┐',
      '│00000000│ 03 01 6a 00 00 0d 45 48 ┊ 03 39 30 00 01 01       │••j00_EH┊•900••  │',
      '└────────┴─────────────────────────┴─────────────────────────┴────────┴────────┘',
    ].join('\n'),
  ],
  [
    'hexyl in ASCII',
    'dump',
    '|00000000| 03 01 6a 00 00 0d 45 48 | 03 39 30 00 01 01       |..j...EH|.90...  |',
  ],
  [
    'a Markdown table',
    'dump',
    '| At | Bytes |\n|---|---|\n| 0000 | `03 01 6a 00 00 0d 45 48` |\n| 0008 | `03 39 30 00 01 01` |',
  ],
  [
    'a table in a log',
    'dump',
    'web-1 | |00000000| 03 01 6a 00 00 0d 45 48 |..j...EH|\nweb-1 | |00000008| 03 39 30 00 01 01       |.90...  |',
  ],
  [
    'a table with short offsets',
    'dump',
    '| 00 | 03 01 6a 00 00 0d 45 48 |\n| 08 | 03 39 30 00 01 01 |',
  ],
  [
    'a table with a cell for each byte',
    'dump',
    '| At | 00 | 01 | 02 | 03 | 04 | 05 | 06 |\n| 0000 | 03 | 01 | 6a | 00 | 00 | 0d | 45 |\n| 0007 | 48 | 03 | 39 | 30 | 00 | 01 | 01 |',
  ],
  [
    'a table of addresses',
    'dump',
    '║7ffe0000║ 03 01 6a 00 00 0d 45 48 ║\n║7ffe0008║ 03 39 30 00 01 01       ║',
  ],
  ['one row at an address', 'dump', '|7ffe0000| 03 01 6a 00 00 0d 45 48 03 39 30 00 01 01 |'],
  [
    'gdb in decimal',
    'dump',
    '0x601040 <buf>:\t3\t1\t106\t0\t0\t13\t69\t72\n0x601048 <buf+8>:\t3\t57\t48\t0\t1\t1',
  ],
  ['hex after the bars of a log', 'hex', 'INFO |4711| 03 01 6a 00 00 0d 45 48 03 39 30 00 01 01'],
  [
    'colour codes inside groups',
    'dump',
    '0000: \x1b[1;33m03\x1b[0m\x1b[1;33m01\x1b[0m 6a00 000d 4548 0339 3000 0101  ..\x1b[32mj\x1b[m...EH.90...',
  ],
  ['a coloured log', 'base64', '\x1b[36mDEBUG\x1b[0m body: \x1b[33mAwFqAAANRUgDOTAAAQE=\x1b[0m'],
  [
    'gdb',
    'dump',
    '(gdb) x/14xb buf\n0x601040 <buf>:\t0x03\t0x01\t0x6a\t0x00\t0x00\t0x0d\t0x45\t0x48\n0x601048 <buf+8>:\t0x03\t0x39\t0x30\t0x00\t0x01\t0x01\n(gdb) ',
  ],
  [
    'WinDbg',
    'dump',
    '00007ff6`00001230  03 01 6a 00 00 0d 45 48-03 39 30 00 01 01  ..j...EH.90...',
  ],
  ['a bytea', 'hex', '\\x03016a00000d4548033930000101'],
  ['a bytea in SQL', 'hex', "INSERT INTO log VALUES ('\\x03016a00000d4548033930000101', 12);"],
  ['a bytea in JSON', 'hex', JSON.stringify({ body: '\\x03016a00000d4548033930000101' })],
  [
    'a bytea from psql',
    'hex',
    ' body | id\n------+----\n \\x03016a00000d4548033930000101 | 12\n(1 row)',
  ],
  ['a bytea in a log', 'hex', 'Dec 5 db: \\x03016a00000d4548033930000101\nDec 5 db: done'],
  ['a wrapped bytea', 'hex', ' \\x03016a00000d4.\n.548033930000101\n(1 row)'],
  [
    'character literals',
    'array',
    String.raw`char p[] = {'\x03', '\1', 'j', '\0', 0, '\r', 'E', 0x48, '\003', '9', '0', '\0', 1, 1};`,
  ],
  [
    'character literals without braces',
    'array',
    Array.from(PING, (byte) => `'\\x${byte.toString(16)}'`).join(', '),
  ],
  ['a list of chunks', 'escaped', String.raw`[b'\x03\x01j\x00', b'\x00\rEH\x0390\x00\x01\x01']`],
  ['a wire log without quotes', 'escaped', '[0x3][0x1]j[0x0][0x0][\\r]\nEH[0x3]90[0x0][0x1][0x1]'],
  ['Erlang', 'array', 'Body = <<3,1,106,0,0,13,69,72,3,\n  57,48,0,1,1>>.'],
  [
    "Chrome's console",
    'array',
    `Uint8Array(14) [${PING.join(', ')}, buffer: ArrayBuffer(14), byteLength: 14, byteOffset: 0]`,
  ],
  [
    'a string of a wire log',
    'escaped',
    String.raw`"[0x3][0x1]j[0x0][0x0][\r]EH[0x3]90[0x0][0x1][0x1]"`,
  ],
  [
    'a wire log',
    'escaped',
    String.raw`10:00:01 DEBUG wire - http-outgoing-0 >> "OPTIONS / HTTP/1.1[\r][\n]"
10:00:01 DEBUG wire - http-outgoing-0 >> "[\r][\n]"
10:00:02 DEBUG wire - http-outgoing-0 << "HTTP/1.1 200 OK[\r][\n]"
10:00:02 DEBUG wire - http-outgoing-0 << "Transfer-Encoding: chunked[\r][\n]"
10:00:02 DEBUG wire - http-outgoing-0 << "[\r][\n]"
10:00:02 DEBUG headers - http-outgoing-0 << HTTP/1.1 200 OK
10:00:02 DEBUG wire - http-outgoing-0 << "e[\r][\n]"
10:00:02 DEBUG wire - http-outgoing-0 << "[0x3][0x1]j[0x0][0x0][\r]E"
10:00:02 DEBUG wire - http-outgoing-1 << "another connection"
10:00:02 DEBUG wire - http-outgoing-0 << "H[0x3]90[0x0][0x1][0x1][\r][\n]"
10:00:02 DEBUG wire - http-outgoing-0 << "0[\r][\n]"
10:00:02 DEBUG wire - http-outgoing-0 << "[\r][\n]"
10:00:03 DEBUG wire - http-outgoing-0 << "end of stream"`,
  ],
  ['a quoted e-mail', 'hex', '> 03 01 6a 00\n> 00 0d 45 48\n> 03 39 30 00 01 01'],
  [
    'hex after a bare time',
    'hex',
    'I 10:00:01 03 01 6a 00 00 0d 45 48\nI 10:00:02 03 39 30 00 01 01',
  ],
  [
    'an array in a log',
    'array',
    '1 app: got [ 3, 1, 106, 0,\n2 app: 0, 13, 69,\n3 app: 72, 3, 57, 48, 0, 1, 1 ]',
  ],
  [
    'a dump that lost its padding',
    'dump',
    '0000: 0301 6a00 000d 4548 ..j...EH\n0008: 0339 3000 0101 .90...',
  ],
  ['hexdump', 'word-dump', '0000000 0103 006a 0d00 4845 3903 0030 0101\n000000e'],
  ['od', 'word-dump', '0000000 000403 000152 006400 044105 034403 000060 000401\n0000016'],
  ['od -b', 'dump', '0000000 003 001 152 000 000 015 105 110 003 071 060 000 001 001\n0000016'],
  ['od -d', 'word-dump', '0000000   259   106  3328 18501 14595    48   257\n0000016'],
  ['od -t u4', 'word-dump', '0000000    6947075 1212484864    3160323        257\n0000016'],
  ['od --endian=big', 'dump', '0000000 0301 6a00 000d 4548 0339 3000 0101\n0000016'],
  ['od -c', 'dump', '0000000 003 001   j  \\0  \\0  \\r   E   H 003   9   0  \\0 001 001\n0000016'],
  [
    'hexdump -c',
    'dump',
    '0000000 003 001   j  \\0  \\0  \\r   E   H 003   9   0  \\0 001 001        \n000000e',
  ],
  [
    'od -t x1 -c',
    'dump',
    [
      '0000000  03  01  6a  00  00  0d  45  48',
      '        003 001   j  \\0  \\0  \\r   E   H',
      '0000010  03  39  30  00  01  01',
      '        003   9   0  \\0 001 001',
      '0000016',
    ].join('\n'),
  ],
  ['od -An -b', 'array', ' 003 001 152 000 000 015 105 110 003 071 060 000 001 001'],
  [
    'decimals padded with zeros',
    'array',
    '003 001 106 000 000 013 069 072 003 057 048 000 001 001',
  ],
  [
    'xxd -i in a log',
    'array',
    'body:\n0x03, 0x01, 0x6a, 0x00, 0, 13, 69, 72, 3, 57, 48, 0, 1, 1\n2031-02-01 10:00:01 sent',
  ],
  ['decimals in a log', 'array', 'sync body: 3 1 106 0 0 13 69 72 3 57 48 0 1 1'],
  [
    'a bracket that ends a line of a log',
    'array',
    '10:01 app: Uint8Array(14) [\n10:01 app:   3, 1, 106, 0, 0, 13, 69,\n10:02 app:   72, 3, 57, 48, 0, 1, 1\n10:02 app: ]',
  ],
  ['a Uint8Array as JSON', 'array', JSON.stringify(PING)],
  [
    'a list of strings',
    'hex',
    JSON.stringify(Array.from(PING, (byte) => `0x${byte.toString(16)}`)),
  ],
  ['hex in Python bytes', 'hex', "b'03016a00000d4548033930000101'"],
  ['base64 in Python bytes', 'base64', String.raw`b'AwFqAAANRUgD\nOTAAAQE=\n'`],
  ['base64 after a list of ids', 'base64', 'folders [7, 8, 9, 10] body AwFqAAANRUgDOTAAAQE='],
  ['a prompt after hex', 'hex', '03016a00000d4548033930000101\nme@box:~/captures$ '],
  ['a prompt after percent-encoding', 'percent', '%03%01j%00%00%0DEH%0390%00%01%01\nPS C:\\> '],
  [
    'a command that looks like bytes',
    'hex',
    `$ hexdump -e '/1 "%02x"' a\n03016a00000d4548033930000101\n$`,
  ],
  ['bytes in a command', 'base64', '$ echo AwFqAAANRUgDOTAAAQE= | send\nDone'],
  ['od -t u1', 'dump', '0000000   3   1 106   0   0  13  69  72   3  57  48   0   1   1\n0000016'],
  [
    'C',
    'array',
    'char p[14] = { /* 1, 2 */\n0x03, 0x01, 0152, 0, 0, 015, 0x45, 0x48, // EH\n3, 57, 48, 0, 1, 1, };\nint n = 14;',
  ],
  ['Java', 'array', 'new byte[] {(byte) 0x03, (byte)1, 106, 0, 0, 13, 69, 72, 3, 57, 48, 0, 1, 1}'],
  ['Go', 'array', '2031/02/01 [77] got [3 1 106 0 0 13 69 72 3 57 48 0 1 1]'],
  ['Node', 'array', 'Uint8Array(14) [\n  3, 1, 106, 0, 0, 13, 69,\n  72, 3, 57, 48, 0, 1, 1\n]'],
  ['a buffer as JSON', 'array', '{"type":"Buffer","data":[3,1,106,0,0,13,69,72,3,57,48,0,1,1]}'],
  ['bare decimals', 'array', '3 1 106 0 0 13 69 72 3 57 48 0 1 1'],
  ['Python', 'escaped', String.raw`body=bytearray(b'\x03\x01j\x00\x00\rEH\x0390\x00\x01\x01')`],
  [
    'joined strings',
    'escaped',
    '"\\x03\\x01\\x6a\\x00\\x00\\x0d" \\\n"EH\\x03" "90\\x00\\x01\\x01"',
  ],
  ['strace', 'escaped', String.raw`write(4, "\3\1j\0\0\rEH\00390\0\1\1", 14) = 14`],
  [
    'a JSON string',
    'escaped',
    String.raw`{"a":"b","c":"\u0003\u0001j\u0000\u0000\rEH\u000390\u0000\u0001\u0001"}`,
  ],
  [
    'bare escapes in a log',
    'escaped',
    String.raw`it's the body: \x03\x01j\x00\x00\rEH\x0390\x00\x01\x01`,
  ],
  ['percent-encoding', 'percent', '%03%01j%00%00%0DEH%0390%00%01%01'],
  ['a query', 'percent', 'GET /a?id=7&data=%03%01j%00%00%0dEH%0390%00%01%01&x=1'],
  ['base64', 'base64', 'AwFqAAANRUgDOTAAAQE='],
  ['unpadded base64', 'base64', 'AwFqAAAN\nRUgDOTAAAQE'],
  ['a data URL', 'base64', 'data:application/vnd.ms-sync.wbxml;base64,AwFqAAANRUgDOTAAAQE='],
  [
    'base64 in a log',
    'base64',
    '20310201 [1234567] com/example/SyncAdapter body=AwFqAAANRUgDOTAAAQE%3D ok\nDone',
  ],
  ['the bytes as text', 'binary', '\x03\x01j\0\0\rEH\x0390\0\x01\x01'],
];
