import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { corpusBytes, corpusText, hasCorpus } from '../testing/corpus.ts';
import { readQuery } from './explain/query.ts';
import { readMessages, type Message } from './index.ts';
import { readCapture } from './read-capture.ts';
import { redact } from './redact/redact.ts';

interface Expected {
  between?: [number, number];
  messages: (Partial<Message> & { sha256?: string | null; damaged?: true })[];
}

const FILES: [string, Expected][] = hasCorpus
  ? Object.entries(JSON.parse(corpusText('captures/expected.json')))
  : [];
const file = (name: string) => corpusBytes(`captures/${name}`);
const hashOf = (bytes: Uint8Array | null) =>
  bytes && createHash('sha256').update(bytes).digest('hex');

describe.skipIf(!hasCorpus)('the captures of the corpus', () => {
  test.each(FILES)('%s', (name, { between, messages: expected }) => {
    const { messages, diagnostics } = readMessages(file(name));
    expect(
      messages.map(({ bytes, ...rest }) => ({ ...rest, sha256: hashOf(bytes) })),
    ).toMatchObject(
      expected.map(({ damaged, sha256, ...rest }) =>
        damaged || sha256 === undefined ? rest : { ...rest, sha256 },
      ),
    );
    const [earliest, latest] = between ?? [];
    const isOutside = ({ time = NaN }: Message) => !(time >= earliest! && time <= latest!);
    expect(between ? messages.filter(isOutside) : []).toEqual([]);

    const rules = expected.flatMap(({ damaged }) => (damaged ? 'text-as-bytes' : []));
    if (/mms|gammu-200/.test(name)) rules.push('not-wbxml');
    expect(diagnostics.map(({ rule }) => rule)).toEqual(rules);
  });

  test.each(FILES.filter(([name]) => /\.(har|log|txt|hex)$/.test(name)))('%s, pasted', (name) => {
    const pasted = `\n${corpusText(`captures/${name}`).replace(/\r?\n/g, '\r\n')}`;
    expect(readMessages(pasted).messages).toEqual(readMessages(file(name)).messages);
  });

  test.each(FILES)('%s, redacted', (name) => {
    const { text } = redact(readCapture(file(name)).messages);
    const { messages } = readMessages(text);
    const facts = ({ bytes, ...rest }: Message) => ({ ...rest, hasBody: bytes !== null });
    expect(messages.map(facts)).toEqual(readMessages(file(name)).messages.map(facts));
    const bodies = messages.map(({ bytes }) => Buffer.from(bytes ?? []).toString('latin1'));
    expect(text + bodies.join()).not.toMatch(
      /grace|\bada\b|example|not-a-real|Private|DEV[12]|Inbox/i,
    );
  });

  test('base64 queries', () => {
    for (const row of corpusText('captures/eas/query-strings.tsv').trim().split('\n').slice(1)) {
      const [query, meaning] = row.split('\t');
      const values = readQuery(`?${query}`).fields.filter(({ name }) => name !== 'Options');
      expect(values.length).toBeGreaterThan(4);
      const unnamed = values.filter(({ value }) => !meaning.includes(value));
      expect(unnamed.map(({ name }) => name)).toEqual(
        meaning.includes('same device') ? ['DeviceId'] : [],
      );
    }
  });

  test.each(FILES.filter(([name]) => name.startsWith('session30')))('%s in words', (name) => {
    const { summary, remarks } = readCapture(file(name));
    expect(summary).toBe('8 of 30 exchanges failed');
    expect(remarks).toEqual([
      { message: 47, text: expect.stringMatching(/rejected in exchange 24.*4 more times/) },
      { message: 57, text: expect.stringMatching(/Provision in exchange 29 \(Status 142\)/) },
    ]);
  });
});
