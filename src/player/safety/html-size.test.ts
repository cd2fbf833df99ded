// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { copiesIn, isTooLarge } from './html-size.ts';

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');

const OPENERS = [
  (n) => `<b title=${n}>`,
  (n) => `<FONT size="${n}">`,
  (n) => `<b title="${n}</b>">`,
  (n) => `<b title=${n}><!--</b>-->`,
  (n) => `<i title=${n}><textarea></i></textarea>`,
  (n) => `<b x"y="${n}></b>">`,
];

test.each(OPENERS.map((open) => [open(1), open]))(
  '%s, never closed, is seen in advance',
  (_tag, open) => {
    const html = (tags, blocks) => `<p>${times(tags, open)}${times(blocks, () => '<p>x')}`;
    expect(isTooLarge(html(400, 2_000))).toBe(true);

    const small = html(10, 30);
    const made = new DOMParser().parseFromString(small, 'text/html').body.querySelectorAll('*');
    expect(made.length).toBeGreaterThan(300);
    expect(made.length).toBeLessThanOrEqual(small.split('<').length + copiesIn(small));
  },
);

test('one long tag that would be copied into every block is seen too', () => {
  expect(isTooLarge(`<p><b title="${'x'.repeat(100_000)}">${times(2_000, () => '<p>x')}`)).toBe(
    true,
  );
});

test('long HTML that closes its tags, or all but a few, is shown', () => {
  const paragraph = (n) => `<p><a href="https://example.org/${n}"><b>bold<br></b></a> plain`;
  expect(isTooLarge(`<font color=red><i>${times(700, paragraph)}`)).toBe(false);
});
