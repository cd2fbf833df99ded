import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../base/limits.ts';
import { scaledFuzzOptions } from '../testing/fuzz.ts';
import { DEFAULT_BASE, isLocalAddress, isPermalink } from './address.ts';
import { createLink, readLink, type Shared } from './index.ts';
import { forge } from './testing/forge.ts';

const state: Shared = {
  kind: 'module',
  name: 'Bees',
  source: '<Page><h1>Bees</h1><p>A colony has one queen and 50,000 workers in June.</p></Page>',
};
const link = createLink(state).link!;
const digitsFrom = link.indexOf('#dw1.') + 5;
const rulesOf = (text: string) => readLink(text).diagnostics.map(({ rule }) => rule);
const percentEncoded = (text: string) => Buffer.from(text).toString('hex').replace(/../g, '%$&');

describe('a link gives back', () => {
  const anyUnit = fc.nat(0xffff).map((unit) => String.fromCharCode(unit));
  const awkward = fc.constantFrom('\r\n', '\r', '\n', '\uFEFF', '\0', '\uD800', '😀', '<p>', '"');
  const text = fc.string({ unit: fc.oneof(anyUnit, awkward), maxLength: 60 });
  const module = fc.record(
    {
      kind: fc.constant('module' as const),
      source: text,
      name: text,
      view: fc.constantFrom('json', 'preview', 'lesson'),
    },
    { requiredKeys: ['kind', 'source'] },
  );
  const capture = fc.record(
    {
      kind: fc.constant('capture' as const),
      input: fc.oneof(text, fc.uint8Array()),
      name: text,
      language: text,
      codepages: text,
      form: text,
      offset: fc.nat(),
      view: fc.constantFrom('tree', 'xml', 'object', 'tokens'),
    },
    { requiredKeys: ['kind', 'input'] },
  );

  it('any state, exactly', () => {
    const property = fc.property(fc.oneof(module, capture), (shared) => {
      const made = createLink(shared).link!;
      expect(made).toMatch(/#dw1\.[\w-]+A$/);
      expect(readLink(made)).toEqual({ state: shared, diagnostics: [] });
    });
    fc.assert(property, scaledFuzzOptions(0.4));
  });

  it('a module far larger than the dictionary', () => {
    const lines = Array.from({ length: 40_000 }, (_, n) => `<p>Bee ${(n * 7919) % 10007}</p>\n`);
    const large: Shared = { kind: 'module', source: lines.join('') };
    expect(readLink(createLink(large).link!).state).toEqual(large);
  });
});

describe('a link still opens', () => {
  const fragment = link.slice(link.indexOf('#') + 1);
  it.each([
    ['as a fragment', `#${fragment}`],
    ['without its #', fragment],
    ['percent-encoded whole', encodeURIComponent(link)],
    ['percent-encoded in every character', `${DEFAULT_BASE}#${percentEncoded(fragment)}`],
    ['percent-encoded twice', `#${encodeURIComponent(percentEncoded(fragment))}`],
    ['wrapped', link.replace(/.{20}/g, '$&\r\n  ')],
    ['wrapped in a quoted reply', link.replace(/.{20}/g, '$&\n> > ')],
    ['wrapped as quoted-printable', link.replace(/.{20}/g, '$&=\r\n')],
    ['wrapped, then put in an address bar', new URL(link.replace(/.{40}/g, '$& \u200b')).href],
    ['in a sentence', `Try <${link}>, and tell me what you think`],
    ['in Markdown', `[the lesson](${link})`],
    ...['.', ').', '!', '_', '--', '"', '”', '。', '%29', '%', '?utm_source=mail', '#top'].map(
      (end) => [`followed by ${end}`, link + end],
    ),
  ])('%s', (_, text) => {
    expect(readLink(text)).toEqual({ state, diagnostics: [] });
  });

  it('with fields and views that a later version added', () => {
    const later = forge('{"kind":"module","view":"slides","cursor":3,"name":"N"}\n<hr/>');
    expect(readLink(later).state).toStrictEqual({ kind: 'module', source: '<hr/>', name: 'N' });
  });
});

describe('a link that cannot be opened', () => {
  it.each(['', '…', '...', '.)'])('is called cut wherever it ends in "%s"', (end) => {
    // The last two digits may hold only the closing zero byte.
    for (let length = digitsFrom; length < link.length - 2; length++) {
      expect(rulesOf(link.slice(0, length) + end)).toEqual(['link-cut']);
    }
  });

  it('is called damaged whichever digit changed', () => {
    for (let at = digitsFrom; at < link.length - 4; at++) {
      const changed = link.slice(0, at) + (link[at] === 'x' ? 'y' : 'x') + link.slice(at + 1);
      expect(rulesOf(changed)).toEqual(['link-damaged']);
    }
  });

  it.each([
    ['link-cut', '#dw'],
    ['link-cut', '#dw1'],
    ['link-damaged', `${link.slice(0, digitsFrom + 30)}*${link.slice(digitsFrom + 31)}`],
    ['link-damaged', link.replace('#dw1.', '#dw1')],
    ['link-damaged', forge('no fields')],
    ['link-damaged', forge('null\n')],
    ['link-damaged', forge('{"kind":"module","encoding":"bytes"}\nabc')],
    ['link-damaged', forge('{"kind":"module","encoding":"json"}\n5')],
    ['link-damaged', forge(Buffer.from('{"kind":"module"}\n\xff', 'latin1'))],
    ['link-damaged', forge(`{"kind":"module"}\n${'a'.repeat(5_000_000)}`, 100)],
    ['link-newer', link.replace('#dw1.', '#dw2.')],
    ['link-newer', forge('{"kind":"course"}\n')],
    ['link-newer', forge('{"kind":"module","encoding":"constructor"}\n')],
    ['limit-exceeded', forge('{"kind":"module"}\n', 2 ** 32 - 1)],
    ['limit-exceeded', forge(`{"kind":"module"}\n${'a'.repeat(LIMITS.xmlSize + 1)}`)],
    ['not-a-link', ''],
    ['not-a-link', 'https://example.org/#dwelling'],
  ])('gives %s (case %#)', (rule, text) => {
    expect(readLink(text)).toMatchObject({
      state: null,
      diagnostics: [{ rule, severity: 'error' }],
    });
  });
});

describe('createLink', () => {
  it.each([
    [undefined, `${DEFAULT_BASE}#dw1.`],
    ['https://example.org', 'https://example.org/#dw1.'],
    ['https://example.org/a b/index.html?x=1#old', 'https://example.org/a%20b/index.html?x=1#dw1.'],
  ])('takes the base %s', (base, start) => {
    expect(createLink(state, base).link).toBe(start + link.slice(digitsFrom));
  });

  it.each(['', 'example.org', 'localhost:4780', 'javascript:void 0'])('refuses "%s"', (base) => {
    expect(createLink(state, base)).toMatchObject({
      link: null,
      diagnostics: [{ rule: 'bad-base' }],
    });
  });

  it('refuses what no reader would open', () => {
    const result = createLink({ kind: 'module', source: 'a'.repeat(LIMITS.xmlSize + 1) });
    expect(result).toMatchObject({ link: null, diagnostics: [{ rule: 'limit-exceeded' }] });
  });

  it('warns of a link that is too long for a browser', () => {
    let seed = 1;
    const input = Uint8Array.from({ length: 800_000 }, () => (seed = (seed * 48271) % 0x7fffffff));
    expect(createLink({ kind: 'capture', input }).diagnostics).toMatchObject([
      { rule: 'link-too-long', severity: 'warning' },
    ]);
  });
});

it.each([
  ['http://127.0.0.1:4780/', true],
  ['http://localhost/', true],
  ['http://app.localhost:3000/', true],
  ['http://[::1]/', true],
  ['file:///site/index.html', true],
  ['https://localhost.example.org/', false],
  ['https://127.example.org/', false],
  ['not an address', false],
])('isLocalAddress(%s) is %s', (url, expected) => {
  expect(isLocalAddress(url)).toBe(expected);
});

it.each([
  ['#dw1.AAAA', true],
  ['dw7.', true],
  ['#%64%77%31%2e', true],
  ['#dw', true],
  ['#dwelling', false],
  ['', false],
])('isPermalink(%s) is %s', (fragment, expected) => {
  expect(isPermalink(fragment)).toBe(expected);
});
