import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { Fix } from '../base/diagnostic.ts';
import { type Faults, excerpt, rangeAt, replacement } from './faults.ts';

const ENTITIES = new Map([...Object.entries(characterEntitiesHtml4), ['apos', "'"]]);
const SPECIAL = /\r\n?|&(?:(#?[0-9A-Za-z]+);)?/g;
const NUMERIC = /^#(?:(\d+)|x([\da-f]+))$/i;
const WITHOUT_SEMICOLON = /^&(?:amp|lt|gt|quot|nbsp|#\d{2,5})(?![\w=])/;
const LAST_CODE_POINT = 0x10ffff;
const LONGEST_ENTITY = 8;

export function normalizeLineEnds(raw: string): string {
  return raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
}

/** Resolves the references and line ends of the text at `from`. A bad reference stays as typed. */
type Decoder = (raw: string, from: number, faults: Faults) => string;

/** How a kind of XML reads characters. */
export interface Dialect {
  readonly decodeText: Decoder;
  readonly decodeValue: Decoder;
}

export function characterDecoder(
  resolve: (name: string) => string | undefined,
  report: (written: string, from: number, faults: Faults, before: string) => void,
): Decoder {
  return (raw, from, faults) => {
    if (!raw.includes('&')) return normalizeLineEnds(raw);
    let value = '';
    let position = 0;
    SPECIAL.lastIndex = 0;
    for (let match = SPECIAL.exec(raw); match; match = SPECIAL.exec(raw)) {
      const [written, name] = match;
      const character = written.startsWith('\r') ? '\n' : name && resolve(name);
      if (character !== undefined) {
        value += raw.slice(position, match.index) + character;
        position = match.index + written.length;
      } else if (name) {
        const before = raw.slice(Math.max(0, match.index - 8), match.index);
        report(written, from + match.index, faults, before);
      } else {
        const message = 'A & on its own starts a reference such as &lt;. Write &amp; to show it.';
        const at = from + match.index;
        const begun = WITHOUT_SEMICOLON.exec(raw.slice(match.index, match.index + 12))?.[0];
        const fix = begun
          ? replacement(`Write ${begun};`, rangeAt(at + begun.length), ';')
          : escapeAmpersand(at);
        faults.add('bare-ampersand', rangeAt(at, 1), message, fix);
      }
    }
    return value + raw.slice(position);
  };
}

export const decodeCharacters = characterDecoder(resolveAsObojobo, reportReference);
export const OBOXML: Dialect = { decodeText: decodeCharacters, decodeValue: decodeCharacters };

function escapeAmpersand(at: number): Fix {
  return replacement('Write & as &amp;', rangeAt(at, 1), '&amp;');
}

function resolveAsObojobo(name: string): string | undefined {
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? ENTITIES.get(name.toLowerCase());
  const [, decimal, hexadecimal = ''] = NUMERIC.exec(name) ?? [];
  const code = decimal ? Number(decimal) : parseInt(hexadecimal, 16);
  return code >= 1 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
}

function reportReference(written: string, from: number, faults: Faults, before: string): void {
  const cause = written.startsWith('&#')
    ? 'is not a character: write a number from 1 to 10FFFF hex, as in &#233; or &#xE9;'
    : 'is not one of the HTML 4 entities that Obojobo knows. Type the character itself, or its number, as in &#10003;';
  const message = `${excerpt(written)} ${cause}. To show a &, write &amp;.`;
  const fix = faults.isFull ? undefined : fixReference(written, from, before);
  faults.add('bad-reference', rangeAt(from, written.length), message, fix);
}

/** Those of HTML5 that authors reach for. The whole table would swell the compiler's bundle. */
const NEWER_ENTITIES = new Map(
  Object.entries({
    approx: '≈',
    bullet: '•',
    check: '✓',
    checkmark: '✓',
    cross: '✗',
    div: '÷',
    geq: '≥',
    half: '½',
    leftarrow: '←',
    leq: '≤',
    pm: '±',
    rightarrow: '→',
  }),
);

/** None where a character may be meant, since escaping would show a learner the name instead. */
function fixReference(written: string, from: number, before: string): Fix | undefined {
  const name = written.slice(1, -1);
  const isAbbreviation = /^(?:[a-z]|[A-Z\d]+)$/.test(name);
  const isCode = /^\w/.test(name) && /(?:= ?|return )$/.test(before);
  const meant = NEWER_ENTITIES.get(name) ?? withLettersSwapped(name);
  if (isAbbreviation || (isCode && !meant)) return escapeAmpersand(from);
  return meant ? replacement(`Write ${meant}`, rangeAt(from, written.length), meant) : undefined;
}

/** No other slip is sure: one letter tells &ccaron; from &scaron;, and &ncong; from &cong;. */
function withLettersSwapped(name: string): string | undefined {
  if (name.length < 4 || name.length > LONGEST_ENTITY) return undefined;
  const swaps = Array.from(
    name.slice(1),
    (letter, at) => name.slice(0, at) + letter + name.charAt(at) + name.slice(at + 2),
  );
  const known = swaps.find((swap) => ENTITIES.has(swap));
  return known && `&${known};`;
}
