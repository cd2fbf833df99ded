import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read } from './convert.ts';
import { canvasExport, paragraph, PNG, wordDocument, zipOf } from './import/testing/files.ts';
import { imported } from './import/testing/imported.ts';
import { importDocument } from './index.ts';
import { Input } from './input.ts';

const QUIZ = 'Which is “café”?\nA. One\nB. Two\nANSWER: B\n';

test.each([
  ['<p>a</p>', undefined, 'html'],
  ['<P>a<BR>b', undefined, 'html'],
  ['<p>a</p>', 'a.md', 'markdown'],
  ['<p align="center">a</p>\n\n# Title', undefined, 'markdown'],
  ['<!--\nauthor: A\n-->\nWords', undefined, 'markdown'],
  [`<html> is what?\nA. A tag\nB. A fish\nANSWER: A`, undefined, 'quiz-text'],
  [QUIZ, 'quiz.md', 'quiz-text'],
  ['Sea? {=salt ~sweet}', 'quiz.txt', 'gift'],
  ['One, two, three\nfour, five, six\n', undefined, 'markdown'],
  [
    '# Bytes\n\nA colour is `ff 00 7f 10 22 01`, and a key deadbeefdeadbeefdeadbeef.\n\nSo it goes.',
    undefined,
    'markdown',
  ],
  ['Faces\n\nDecade added. 1914 1918 1939 1945\n', 'a.txt', 'markdown'],
  ['1. Is 0xFF 0x10 0x20 0x33 more?\n*a. 1\nb. 0x01, 0x02, 0x03', undefined, 'quiz-text'],
  ['The list [1, 2, 3, 4, 5, 6] is sorted.', undefined, 'markdown'],
  [Buffer.from('Un caf\xe9, s\x92il vous pla\xeet.', 'latin1'), undefined, 'markdown'],
  [wordDocument(paragraph('a')), 'a.zip', 'docx'],
  [canvasExport('Q', [['a?', 'b', 'c']]), 'a.docx', 'qti'],
])('%#: %s, named %s, is %s, also when it is opened', async (content, name, format) => {
  expect((await imported(content, { name })).format).toBe(format);
  expect((await read(new Input(content, { name }))).format).toBe(format);
});

test('Draft JSON is converted, and a module is left as it is', async () => {
  const { xml, format } = await importDocument('{"type":"ObojoboDraft.Chunks.Break"}');
  expect([format, xml]).toEqual(['draft-json', expect.stringContaining('<hr/>')]);
  expect(await importDocument(xml!)).toEqual({ xml, format: 'oboxml', diagnostics: [] });
});

test('a format that is named is not detected', async () => {
  expect((await imported(QUIZ, { format: 'markdown' })).format).toBe('markdown');
  for (const format of ['docx', 'qti', 'pdf', 'constructor']) {
    expect(await importDocument(QUIZ, { format })).toMatchObject({
      xml: null,
      diagnostics: [{ severity: 'error' }],
    });
  }
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${QUIZ}`, 'utf16le')],
  ['a byte order mark and CRLF', strToU8(`\uFEFF${QUIZ.replaceAll('\n', '\r\n')}`)],
  [
    'Windows-1252 and CR',
    Buffer.from(QUIZ.replace('“', '\x93').replace('”', '\x94').replaceAll('\n', '\r'), 'latin1'),
  ],
])('text saved with %s gives the same', async (_how, bytes) => {
  for (const format of [undefined, 'markdown']) {
    expect((await importDocument(bytes, { format })).xml).toBe(
      (await importDocument(QUIZ, { format })).xml,
    );
  }
});

test('a long import tells how far it has come', async () => {
  const fractions: number[] = [];
  await read(
    new Input(wordDocument(paragraph('a')), { onProgress: (done) => fractions.push(done) }),
  );
  expect(new Set(fractions).size).toBeGreaterThan(2);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

test('a page is read in the encoding that it names', async () => {
  const page = Buffer.from(
    '<html><meta charset=windows-1251><p>\xcc\xee\xf0\xe5</p></html>',
    'latin1',
  );
  expect(await imported(page)).toMatchObject({
    xml: expect.stringContaining('Море'),
    diagnostics: [],
  });
});

test.each([
  ['%PDF-1.4\n', undefined, 'PDF'],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1), 'a.doc', '.doc'],
  [zipOf({ 'ppt/presentation.xml': '<p/>' }), undefined, 'PowerPoint'],
  [zipOf({ 'xl/workbook.xml': '<w/>' }), undefined, 'Excel'],
  [zipOf({ 'a.txt': 'a' }), undefined, 'a zip with no'],
  ['Question,Right,Wrong\n"Sea, or lake?",a,b\n', undefined, 'CSV'],
  ['a;b\n', 'quiz.CSV', 'CSV'],
  ['<qti-assessment-item></qti-assessment-item>', undefined, 'QTI 3'],
  ['Sea?\ta\tb\nLake?\tc\td\n', undefined, 'spreadsheet'],
  ['\\section{Sea}', 'a.tex', 'LaTeX'],
  [PNG, undefined, 'picture'],
  ['<?xml version="1.0"?><rss><channel/></rss>', undefined, '"rss"'],
  [Uint8Array.from({ length: 300 }, (_byte, at) => at * 7), undefined, 'not text'],
  [wordDocument(paragraph('a')).slice(0, 300), undefined, 'cut short'],
  [' \n', undefined, 'nothing'],
])('%#: what is not read is named', async (content, name, words) => {
  expect(await importDocument(content, { name })).toMatchObject({
    xml: null,
    diagnostics: [{ severity: 'error', message: expect.stringContaining(words) }],
  });
});

test.each([
  ['size', () => new Uint8Array(64 * 2 ** 20 + 1)],
  ['depth', () => `${'<div>'.repeat(2000)}</div>`],
  ['merged cells', () => `<table>${'<tr><td colspan=1000 rowspan=1000>a'.repeat(1000)}</table>`],
  [
    'entries',
    () =>
      zipSync(
        Object.fromEntries(
          Array.from({ length: 10_001 }, (_entry, at) => [`${at}`, new Uint8Array()]),
        ),
        { level: 0 },
      ),
  ],
])('the limit on %s is an error', async (_limit, make) => {
  expect(await importDocument(make())).toMatchObject({
    xml: null,
    diagnostics: [{ rule: 'limit-exceeded' }],
  });
});
