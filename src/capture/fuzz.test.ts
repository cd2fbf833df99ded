import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../base/diagnostic.ts';
import { fuzzOptions, mutatedBytes, mutatedText } from '../testing/fuzz.ts';
import { toBase64, toHex } from './bytes/index.ts';
import { INDICATION, PING, fromHex, join } from './bytes/testing/samples.ts';
import { writeTranscript } from './containers/transcript.ts';
import { explainEnvelopes } from './explain/envelopes.ts';
import { readMessages } from './index.ts';
import { readCapture } from './read-capture.ts';
import { allDiagnostics } from './read-messages.ts';
import { redact } from './redact/redact.ts';
import * as write from './testing/conversation.ts';

function expectAnswer(input: string | Uint8Array) {
  const capture = readCapture(input);
  const diagnostics = allDiagnostics(capture);
  if (capture.messages.length === 0) expect(hasError(diagnostics)).toBe(true);
  for (const { from, to } of diagnostics) {
    expect(0 <= from && from <= to && to <= (capture.text ?? input).length).toBe(true);
  }
  capture.messages.forEach(explainEnvelopes);
  expect(readCapture(redact(capture.messages).text).messages).toHaveLength(capture.messages.length);
}

const TALKS = write.TALKS.slice(1);
const PART = '0044048121430 0f5 62304001030040 16 0b0003010201 05040b8423f0'.replaceAll(' ', '');
const SAMPLES = {
  ...Object.fromEntries(
    Object.entries(write.WRITERS).map(([name, writer]) => [name, writer(TALKS)]),
  ),
  transcript: writeTranscript(readCapture(write.asStream(TALKS)).messages),
  TbSync: `** Mar 4 2026 **\n[WBXML: Sending data <a> for b] : \n${toHex(PING)}\n[Sending (EAS v14.0)] : POST /?Cmd=Ping\n`,
  SMS: `+CMGL: 1,1,,9\n${PART}010601ae02056a0045c6\n0b000301020205040b8423f0,0c0361000101`,
  log: `09:30 in=${toBase64(PING)}\n09:31 out: ${toHex(INDICATION)}\n09:32 [${PING.join(', ')}]`,
  WSP: join(fromHex('07 60 02 0e 2f61 05b6918181ea 92 04 69000000 af82 31'), INDICATION),
  multipart: join(fromHex('01000000 0c000000 0e000000'), PING),
  'base64 query': 'POST /?jAAJBAJpZAQBAAAAAldQBwEBCAFh HTTP/1.1\n\n',
};
const FRAGMENTS = [
  '\n',
  '\r\n\r\n',
  '"',
  '}',
  '{',
  '9',
  'ff',
  'HTTP/1.1 200 OK\n',
  '\t',
  'response\n',
];
const options = { ...fuzzOptions, numRuns: Math.ceil(fuzzOptions.numRuns / 4) };

test.each(Object.entries(SAMPLES))('a damaged %s gives messages or an error', (_name, sample) => {
  const inputs: fc.Arbitrary<string | Uint8Array> =
    typeof sample === 'string' ? mutatedText([sample], FRAGMENTS) : mutatedBytes([sample]);
  fc.assert(fc.property(inputs, expectAnswer), options);
});

test('long repetitions give an answer', () => {
  const units = [
    'GET a\tb HTTP/1.1\n\0',
    'HTTP/1.1 200 OK\n',
    `"${toBase64(PING)}",`,
    `${toHex(PING.subarray(0, 9))}\n`,
    '00000000  50 4f\n',
    '{"log":{"entries":[',
  ];
  for (const unit of units) expectAnswer(unit.repeat(100_000 / unit.length));
}, 60_000);

const body = fc.oneof(
  fc.constant(write.NONE),
  fc
    .oneof(fc.uint8Array({ maxLength: 120 }), fc.constant(join('HTTP/1.1 200 OK\r\n\r\n')))
    .map((data) =>
      join(fromHex('03016a00 0015 45 50 c3'), Uint8Array.of(data.length), data, fromHex('0101')),
    ),
);
const connection = fc.record({
  talks: fc.array(
    fc
      .tuple(body, body, fc.constantFrom(200, 449, 503))
      .map((parts) => write.talk('SendMail', ...parts)),
    { minLength: 1, maxLength: 4 },
  ),
  first: fc.oneof(
    fc.nat(),
    fc.nat(600).map((back) => 2 ** 32 - back),
  ),
});

test('conversations cut into reordered and repeated segments are read back', () => {
  const property = fc.property(
    fc.array(connection, { minLength: 1, maxLength: 3 }),
    fc.infiniteStream(fc.nat(199)),
    (connections, dice) => {
      const roll = (sides: number) => (dice.next().value as number) % sides;
      // A repeat is cut at other places, so that it overlaps the first sending.
      const sent = connections.flatMap(({ talks, first }, index) => {
        const cut = () =>
          write.segmentsOf(write.turnsOf(talks), {
            port: 40_000 + index,
            first,
            size: () => 1 + roll(200),
          });
        const repeats = cut().filter(() => roll(3) === 0);
        return [...cut(), ...repeats].map((segment, at) => ({ segment, at: at + roll(12) }));
      });
      const frames = sent.sort((a, b) => a.at - b.at).map(({ segment }) => write.frameOf(segment));
      const tagged = connections.flatMap(({ talks }) => talks);
      const { messages, diagnostics } = readMessages(
        roll(2) ? write.asPcap(frames) : write.asPcapng(frames),
      );

      const inWords = (list: { bytes: Uint8Array | null; httpStatus?: number }[]) =>
        list.map(({ bytes, httpStatus }) => `${httpStatus} ${bytes && toBase64(bytes)}`);
      const pairs = (words: string[]) =>
        words.flatMap((each, at) => (at % 2 ? [] : each + words[at + 1]));
      const [found, expected] = [messages, write.expectedOf(tagged)].map((list) =>
        pairs(inWords(list)),
      );
      expect(diagnostics).toEqual([]);
      // Only within one connection is the order certain.
      if (connections.length === 1) expect(found).toEqual(expected);
      else expect(found.sort()).toEqual(expected.sort());
    },
  );
  fc.assert(property, options);
});
