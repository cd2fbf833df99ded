import { expect, test } from 'vitest';
import { isXmlName, isXmlText } from './characters.ts';
import { escapeAttribute, escapeText } from './escape.ts';
import { readXml } from './read.ts';
import { attributeOf } from './spans.ts';

test('escaped text and values read back unchanged', () => {
  const text = `<a href="x">&amp; ']]>'\r\n\t</a>`;
  const { document } = readXml(`<a v="${escapeAttribute(text)}">${escapeText(text)}</a>`);
  expect(attributeOf(document.documentElement, 'v').value).toBe(text);
  expect(document.documentElement.textContent).toBe(text);
});

test('names', () => {
  expect(['a', '_a-1.b', 'x:y:z', 'É', '\u{10000}'].filter(isXmlName)).toHaveLength(5);
  expect(['', '1a', '-a', 'a b', 'a>', 'a×'].filter(isXmlName)).toEqual([]);
});

test('characters', () => {
  expect(isXmlText('\t\n\r é😀\uFFFD')).toBe(true);
  expect(['\0', '\x1F', '\uD800', '\uFFFE'].filter(isXmlText)).toEqual([]);
});
