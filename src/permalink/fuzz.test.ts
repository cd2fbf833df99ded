import { crc32, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzzOptions, mutatedBytes, mutatedText } from '../testing/fuzz.ts';
import { DICTIONARY } from './dictionary/dictionary.ts';
import { createLink, readLink } from './index.ts';
import { forge, frameAround } from './testing/forge.ts';

const source =
  '<Page><h1>Owls</h1><p>An owl turns its head because its eyes cannot move.</p></Page>';
const state = { kind: 'module', source } as const;

/** Gives the state, after seeing that there is either a state or one error. */
function open(link: string) {
  const result = readLink(link);
  expect(result.diagnostics.map(({ severity }) => severity)).toEqual(result.state ? [] : ['error']);
  return result.state;
}

it('opens a mangled link as it was made, or not at all', () => {
  const links = mutatedText([createLink(state).link!], ['%', '%25', '%2', '#dw', '.', '\n> ', '=']);
  const property = fc.property(links, (link) => {
    expect([null, state]).toContainEqual(open(link));
  });
  fc.assert(property, fuzzOptions);
});

it('does the same for mangled deflate data behind a sound header', () => {
  const payload = Buffer.from(`{"kind":"module"}\n${source}`);
  const samples = [0, 9].map((level) => deflateRawSync(payload, { level, dictionary: DICTIONARY }));
  const property = fc.property(mutatedBytes(samples), (deflated) => {
    const link = frameAround(deflated, payload.length, crc32(payload));
    expect([null, state]).toContainEqual(open(link));
  });
  fc.assert(property, fuzzOptions);
});

it('gives a well-typed state or an error for any payload in a sound frame', () => {
  const payloads = mutatedText(
    [
      '{"kind":"module","name":"n","view":"json","encoding":"json"}\n"<hr/>"',
      '{"kind":"capture","name":"n","offset":2,"form":"hex","encoding":"bytes"}\n03 01',
    ],
    ['null', '[]', '-1', '"__proto__":{},', '"name":5,', '\n'],
  );
  const property = fc.property(payloads, (payload) => {
    const opened = open(forge(payload));
    if (opened?.kind === 'module') expect(opened.source).toBeTypeOf('string');
    expect(opened?.name ?? '').toBeTypeOf('string');
  });
  fc.assert(property, fuzzOptions);
});
