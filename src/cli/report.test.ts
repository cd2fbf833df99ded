import { expect, it } from 'vitest';
import { draftwire, file } from './testing/call.ts';

const inPage = (xml: string) =>
  `<ObojoboDraftDoc>\r\n<Page>\r\n${xml}\r\n</Page></ObojoboDraftDoc>`;

async function linesFor(xml: string) {
  return (await draftwire(['compile', file('lesson.xml', inPage(xml))])).err.split('\n');
}

it('gives the place, the line and a caret', async () => {
  expect(await linesFor('\t<p>Q & A</p>')).toEqual([
    expect.stringMatching(/^lesson\.xml:3:7: error: .+ \[[a-z-]+\]$/),
    '   <p>Q & A</p>',
    '        ^',
    '',
  ]);
});

it('counts wide and combining characters as a terminal does', async () => {
  const [, , caret] = await linesFor('<p>潮🌊e\u0301&</p>');
  expect(caret).toBe(`${' '.repeat(2 + 3 + 2 + 2 + 1)}^`);
});

it('shows only the part of a long line that is near the fault', async () => {
  const filler = 'x'.repeat(1_000_000);
  const [, line, caret] = await linesFor(`<p>${filler} & ${filler}</p>`);
  expect(line).toMatch(/^ {2}…x{59} & x{38}…$/);
  expect(line[caret.indexOf('^')]).toBe('&');
});

it('bounds a message that quotes a huge name', async () => {
  expect((await linesFor(`<${'X'.repeat(100_000)}/>`)).join('\n').length).toBeLessThan(1_000);
});

it('lets no control character reach a terminal, and changes none in a file', async () => {
  const text = '\x1b[2J\x9b\u202e';
  expect((await linesFor(`<p>${text} &</p>`))[1]).toBe('  <p>␛[2J\uFFFD\uFFFD &</p>');

  const source = `<p>${text}</p>\n`;
  expect((await draftwire(['format', '-'], source)).out).toBe(source);
  const onTerminal = await draftwire(['format', '-'], source, { isTTY: true });
  expect(onTerminal.out).toBe('<p>␛[2J\uFFFD\uFFFD</p>\n');
});
