import { describe, expect, test } from 'vitest';
import { toBase64, toHex } from '../bytes/index.ts';
import { PING } from '../bytes/testing/samples.ts';
import { Inspector } from './inspector.ts';
import { CONVERSATION, inspect } from './testing/inspect.ts';

const at = (message?: number) => inspect({ input: CONVERSATION, message });
const problemsOf = ({ summary }: ReturnType<typeof inspect>) =>
  summary.problems
    .filter(({ rule }) => rule !== 'guessed-language')
    .map(({ place, severity, rule }) => `${place} ${severity} ${rule}`);

describe('a conversation', () => {
  test('opens on its first failure, unless it has the message that is asked for', () => {
    expect([undefined, 2, 99].map((wanted) => at(wanted).summary.message?.number)).toEqual([
      4, 2, 4,
    ]);
    expect(at().summary.conversation).toMatchObject({ rows: 6, failedRows: 4 });
    expect(inspect({ input: PING }).summary.conversation).toBeUndefined();
  });

  test('lists its failures with their requests', () => {
    const rows = at().capture.messageRows(0, 9, true);
    expect(rows.map(({ number, isFailed, isPaired }) => [number, isFailed, isPaired])).toEqual([
      [3, false, false],
      [4, true, true],
      [5, false, false],
      [6, true, true],
    ]);
    expect([2, 4].map((number) => at(number).summary.message?.failedRow)).toEqual([undefined, 1]);
  });

  test('has failures as problems that are no errors, whichever message is shown', () => {
    expect(problemsOf(at(4))).toEqual(['byte 7 warning failure', 'message 6 info failure']);
    expect(problemsOf(at(6))).toEqual(['header warning failure', 'message 4 info failure']);
    expect(problemsOf(at(1))).toEqual(['message 4 info failure']);
  });

  test('is not handed over again to show another message', () => {
    const inspector = new Inspector();
    expect(inspector.reopenCapture('a', { message: 2 })).toBeNull();
    inspector.openCapture('a', { input: CONVERSATION });
    expect(inspector.reopenCapture('b', { message: 6 })?.message).toMatchObject({ hasBody: false });
  });
});

describe('a comparison', () => {
  const paths = (other: number | string) =>
    at(3)
      .capture.compare(other)
      .differences.map(({ kind, path }) => `${kind} ${path.split('/').at(-1)}`);

  test('is offered with the last message of the same kind', () => {
    expect([3, 1, 4].map((number) => at(number).summary.message?.counterpart)).toEqual([1, 3, 2]);
    expect(paths(1)).toEqual(['changed SyncKey', 'added GetChanges']);
  });

  test('of two responses starts with their HTTP statuses', () => {
    const [first] = at(6).capture.compare(4).differences;
    expect(first).toMatchObject({ path: 'HTTP status', before: '200', after: '449' });
  });

  test('takes pasted bytes or XML', () => {
    expect(paths(at(3).document.write('base64'))).toEqual([]);
    expect(paths(at(3).document.write('xml').replace('>9<', '>8<'))).toEqual(['changed SyncKey']);
  });

  test.each([
    [7, false, 'has 6 messages'],
    [6, true, 'Message 6 has no body'],
    ['<Sync', false, 'cannot be read'],
    ['03 01 6A 00 45 5C', true, 'is broken'],
  ])('with %s says what is in the way', (other, isCompared, caveat) => {
    const caveats = [expect.stringContaining(caveat)];
    expect(at(3).capture.compare(other)).toMatchObject({ isCompared, caveats });
  });

  test('shows where two long values differ', () => {
    const xml = (end: string) => `<p>${'same '.repeat(500)}${end}</p>`;
    const [{ before, after }] = inspect({ editedXml: xml('new') }).capture.compare(
      xml('old'),
    ).differences;
    expect([before, after]).toEqual([
      expect.stringMatching(/^….* old$/),
      expect.stringMatching(/ new$/),
    ]);
  });
});

describe('a copy to share', () => {
  test('has no private data, and is previewed as its reader gets it', () => {
    const { found, redacted, preview, message } = at(2).capture.copyToShare(true);
    expect(found).toMatch(/^credentials .*; subjects/);
    expect(preview.text).toContain('<Status>3</Status>');
    expect(preview.text).not.toMatch(/Dentist|mara|bWFyYT/);
    const { summary, document } = inspect({ input: redacted, message });
    expect(summary.conversation).toMatchObject({ rows: 6, failedRows: 4 });
    expect(document.write('xml')).toMatch(/<SyncKey>2<(?![^]*Dentist)/);
  });

  test.each([
    ['binary', PING, true],
    ['hex', toHex(PING).toLowerCase(), true],
    ['base64', `${toBase64(PING)}\n`, true],
    ['a log line', `09:30 user=noor body ${toBase64(PING)}`, false],
    ['an unused string', '03 01 6A 05 6E 6F 6F 72 00 00 0D 45 48 03 39 30 00 01 01', false],
  ])('is needed unless the input is only harmless values: %s', (_name, input, isHarmless) => {
    expect(inspect({ input }).capture.copyToShare(true)).toMatchObject({ found: '', isHarmless });
  });

  test('of one exchange keeps the selected message', () => {
    const { verbatim, message } = at(4).capture.copyToShare(false);
    const { summary, document } = inspect({ input: verbatim, message });
    expect(summary.conversation?.rows).toBe(2);
    expect(document.write('hex')).toBe(at(4).document.write('hex'));
  });

  test('of an edit is made from the edit', () => {
    const editedXml = '<Sync><Status>7</Status><Subject xmlns="Email">Dentist</Subject></Sync>';
    const { preview } = inspect({ input: CONVERSATION, editedXml }).capture.copyToShare(true);
    expect(preview.text).toMatch(/<Status>7<(?![^]*Dentist)/);
  });
});

test('a body without a header is offered in a language, and is edited without one', () => {
  const input = toHex(PING.subarray(4));
  expect(inspect({ input }).summary.headerless).toContain('activesync');
  const request = { input, language: 'activesync', header: false } as const;
  const editedXml = inspect(request).document.write('xml').replace('90', '91');
  expect(inspect({ ...request, editedXml }).document.write('hex')).toBe(
    input.replace('39 30', '39 31'),
  );
});

test('a charset can be named where the text is more than ASCII', () => {
  const input = '03 05 6A 00 45 03 63 61 66 E9 00 01';
  expect(inspect({ input: PING }).summary.charset).toBeUndefined();
  expect(inspect({ input }).summary.charset).toBe('Declared: UTF-8');
  const { document, summary } = inspect({ input, charset: 'ISO-8859-1' });
  expect(document.write('xml')).toContain('café');
  expect(summary.problems).toEqual([]);
});

test('code pages that cannot be read are not said to be used', () => {
  const uses = (codepages: string) => inspect({ input: PING, codepages }).summary.usesCodepages;
  expect([uses('[{"0x05": "shelf"}]'), uses('[{')]).toEqual([true, false]);
});
