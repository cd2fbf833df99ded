import { FAILING_CONVERSATION } from './example-conversation.ts';

/** Invented captures, each in another form, as they might come out of a log or a tool. */
export const EXAMPLES: readonly {
  name: string;
  hint: string;
  input: string;
  codepages?: string;
}[] = [
  {
    name: 'A phone that stopped syncing',
    hint: 'a conversation as HAR',
    input: FAILING_CONVERSATION,
  },
  {
    name: 'ActiveSync mail',
    hint: 'HTTP headers and xxd',
    input: String.raw`HTTP/1.1 200 OK
Content-Type: application/vnd.ms-sync.wbxml
Content-Length: 197

00000000: 0301 6a00 455c 4f4b 0331 3034 3200 0152  ..j.E\OK.1042..R
00000010: 0369 6e62 6f78 0001 4e03 3100 0156 474d  .inbox..N.1..VGM
00000020: 0369 6e62 6f78 3a37 3700 015d 0002 5803  .inbox:77..]..X.
00000030: 6d61 7261 4065 7861 6d70 6c65 2e6f 7267  mara@example.org
00000040: 0001 5403 4669 656c 6420 7472 6970 206f  ..T.Field trip o
00000050: 6e20 4672 6964 6179 0001 4f03 3230 3331  n Friday..O.2031
00000060: 2d30 352d 3036 5430 383a 3135 3a30 302e  -05-06T08:15:00.
00000070: 3030 305a 0001 5503 3000 0100 114a 4603  000Z..U.0....JF.
00000080: 3100 014b 0342 7269 6e67 2062 6f6f 7473  1..K.Bring boots
00000090: 2e0d 0a54 6865 2062 7573 206c 6561 7665  ...The bus leave
000000a0: 7320 6174 206e 696e 652e 0001 0100 1649  s at nine......I
000000b0: c30c 8f3c 51d2 a790 4be6 b1c4 0e79 0101  ...<Q...K....y..
000000c0: 0101 0101 01                             .....`,
  },
  {
    name: 'SyncML with a nested document',
    hint: 'base64 in a log',
    input: `2031-05-06 08:15:02 [sync] request body: AqQBagBtbHEDMS4yAAFyA1N5bmNNTC8xLjIAAWUDNAABWwMxAAFuVwNodHRwczovL3N5bmMuZXhh
bXBsZS5vcmcAAQFnVwNwaG9uZS0xNwABAQFrX0sDMQABWgABUwNhcHBsaWNhdGlvbi92bmQuc3lu
Y21sLWRldmluZit3YnhtbAABAQAAVGdXAy4vZGV2aW5mMTIAAQFPwzoCpANqAEplAzEuMgABUQNF
eGFtcGxlAAFVA1BvY2tldCAzAAFJA3Bob25lLTE3AAFLA3Bob25lAAEBAQEBEgEB`,
  },
  {
    name: 'WAP push',
    hint: 'an SMS as hex',
    input: `06 05 04 0B 84 23 F0 17 06 01 AE 02 05 6A 00 45 C6 0D 03 65 78 61 6D 70
6C 65 00 88 03 76 6F 69 63 65 6D 61 69 6C 00 0A C3 06 20 31 05 06 08 15
08 01 03 59 6F 75 20 68 61 76 65 20 32 20 6E 65 77 20 6D 65 73 73 61 67
65 73 00 01 01`,
  },
  {
    name: 'WML deck',
    hint: 'a C array',
    input: `unsigned char deck[] = {
  0x03, 0x0a, 0x6a, 0x0d, 0x74, 0x6f, 0x77, 0x6e, 0x00, 0x57, 0x65, 0x61, 0x74, 0x68,
  0x65, 0x72, 0x00, 0x7f, 0xe7, 0x55, 0x03, 0x61, 0x73, 0x6b, 0x00, 0x36, 0x83, 0x05,
  0x01, 0x60, 0x03, 0x54, 0x6f, 0x77, 0x6e, 0x3a, 0x20, 0x00, 0xaf, 0x21, 0x83, 0x00,
  0x01, 0x26, 0xdc, 0x4a, 0x03, 0x66, 0x6f, 0x72, 0x65, 0x63, 0x61, 0x73, 0x74, 0x3f,
  0x71, 0x3d, 0x00, 0x80, 0x00, 0x01, 0x83, 0x05, 0x02, 0x81, 0x20, 0x03, 0x69, 0x6e,
  0x20, 0x00, 0x82, 0x00, 0x01, 0x01, 0x01, 0x01
};`,
  },
  {
    name: 'People',
    hint: 'its own code pages',
    input: `03 01 6A 00 45 46 00 01 45 03 41 6E 64 72 65 77 00 01 01 00 00 46 00 01
45 03 4A 65 6E 6E 69 00 01 46 03 53 61 6E 20 46 72 61 6E 63 69 73 63 6F
00 01 01 01`,
    codepages: `[
  { "namespace": "people", "tags": { "0x05": "people", "0x06": "person" } },
  { "tags": { "0x05": "name", "0x06": "place" } }
]`,
  },
  {
    name: 'A changed byte',
    hint: 'hex in a log line',
    input:
      '08:15:02 DEBUG resp 03 01 6a 00 00 07 56 4c 03 31 00 01 52 ff 37 00 01 4e 57 03 30 00 01 01 01',
  },
  {
    name: 'A cut capture',
    hint: "Node's console",
    input: `<Buffer 03 01 6a 00 45 5c 4f 4b 03 31 30 34 32 00 01 52 03 69 6e 62 6f 78 00 01 4e
03 31 00 01 56 47 4d 03 69 6e 62 6f 78 3a 37 37 00 01 5d 00 02 58 03 6d 61 ... 147 more bytes>`,
  },
];
