import { expect, it } from 'vitest';
import { draftwire } from '../testing/call.ts';

const QUIZ = '1. Sea?\n*a. Salt\nb. Sweet\n\n2. Describe it.\n';

it('prints the module, and its losses apart', async () => {
  expect(await draftwire(['import', '-'], QUIZ)).toMatchObject({
    status: 0,
    out: expect.stringContaining('<Assessment'),
    err: expect.stringMatching(/^<stdin>: warning: Question 2, .* \[question-not-imported\]\n$/),
  });
});

it('takes the format from --from', async () => {
  const { out } = await draftwire(['import', '-', '--from', 'html'], '# Sea');
  expect(out).toContain('<p># Sea</p>');
  expect((await draftwire(['import', '-', '--from', 'pdf'], '')).status).toBe(2);
});

it('fails on what it does not read', async () => {
  expect(await draftwire(['import', '-'], '%PDF-1.7')).toMatchObject({ status: 1, out: '' });
});

it.each(['# Tides\n\nWords.', '<quiz><question/></quiz>'])(
  'is what compile suggests for %j',
  async (text) => {
    expect((await draftwire(['compile', '-'], text)).err).toContain('"draftwire import"');
  },
);
