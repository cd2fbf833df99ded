import type { AttributeToken, Language } from '../language.ts';
import { isGlobalCode } from '../tokens.ts';

const NUMERIC_START = /^attr-([\dA-F]{2})-([0-7][\dA-F])$/;
const NUMERIC_VALUE = /\[value-([\dA-F]{2})-([89A-F][\dA-F])\]/;

/** The token that a numeric name such as `attr-00-06` stands for. */
function numericToken(pattern: RegExp, text: string): AttributeToken | undefined {
  const [, page, digits] = pattern.exec(text) ?? [];
  const token = parseInt(digits ?? '0', 16);
  if (!page || isGlobalCode(token)) return undefined;
  return { name: '', text: '', page: parseInt(page, 16), token, isKnown: false };
}

export function numericStart(name: string): AttributeToken | undefined {
  return numericToken(NUMERIC_START, name);
}

/** The start token with the longest prefix of `value`; of equals, the one on `page`. */
export function findStart(
  language: Language,
  name: string,
  value: string,
  page: number,
): AttributeToken | undefined {
  const score = (start: AttributeToken): number =>
    start.text.length * 2 + Number(start.page === page);
  let best: AttributeToken | undefined;
  for (const start of language.attributeStarts(name)) {
    if (value.startsWith(start.text) && (!best || score(start) > score(best))) best = start;
  }
  return best ?? numericStart(name);
}

/** The value token for a match of `valuePattern`; of several, the one on `page`. */
export function findValue(
  language: Language,
  text: string,
  page: number,
): AttributeToken | undefined {
  const values = language.attributeValues.filter((value) => value.text === text);
  return (
    values.find((value) => value.page === page) ?? values[0] ?? numericToken(NUMERIC_VALUE, text)
  );
}

const patterns = new WeakMap<Language, RegExp>();

/** Finds the text of a language's value tokens, longest first, and numeric names of others. */
export function valuePattern(language: Language): RegExp {
  let pattern = patterns.get(language);
  if (!pattern) {
    const texts = language.attributeValues
      .map(({ text }) => text)
      .sort((a, b) => b.length - a.length);
    const escaped = texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    pattern = new RegExp([NUMERIC_VALUE.source, ...escaped].join('|'), 'g');
    patterns.set(language, pattern);
  }
  return pattern;
}
