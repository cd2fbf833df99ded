// Where a byte was lost or changed, text is read as tags, and to copy those would copy the text.
import type { DecodeResult } from '../../module-wbxml/index.ts';
import { Code, HAS_CONTENT, Kind, type TokenIndex } from '../../wbxml/tokens.ts';
import { isText, textOf } from '../explain/elements.ts';
import { harmlessText } from './harmless.ts';

/** Fewer characters than this tell nothing, and sound documents have such runs of tokens. */
const SHORTEST_SPILL = 4;
/** Only warnings, but no sound document has them. */
const SIGNS = ['not-in-language', 'repeated-attribute'];

/** How many tokens to keep: all, or else up to the last harmless value before any doubt. */
export function trustedEnd({ document, diagnostics }: DecodeResult): number {
  const { tokens, structure } = document;
  const spill = findSpiltText(tokens);
  const isWhole = document.isComplete && tokens.kind[tokens.count - 1] !== Kind.Trailing;
  const hasSign = spill !== undefined || diagnostics.some(({ rule }) => SIGNS.includes(rule));
  if (isWhole && !hasSign) return tokens.count;

  const problem = diagnostics.find(({ severity }) => severity !== 'info')?.from ?? Infinity;
  let end = structure.root + 1;
  for (let token = end; token < (spill ?? tokens.count) && tokens.from(token) < problem; token++) {
    if (isTerminatorAndEnd(tokens, token)) break;
    const element = structure.parent[token] ?? -1;
    if (tokens.kind[token] !== Kind.End || !isText(document, token - 1)) continue;
    if (harmlessText(document, element)?.test(textOf(document, element) ?? '')) end = token + 1;
  }
  return end;
}

/** Those two bytes read as a switch to page 1. */
function isTerminatorAndEnd(tokens: TokenIndex, token: number): boolean {
  return tokens.kind[token] === Kind.SwitchPage && tokens.operand[token] === Code.End;
}

/**
 * Digits read as empty elements, and any character as an attribute, so the document may still be
 * whole. Gives the first token of such a run, if it ends as a string would.
 */
function findSpiltText(tokens: TokenIndex): number | undefined {
  let start = 0;
  let characters = 0;
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind[token];
    const code = tokens.code[token] ?? 0;
    const isPrintable = code >= 0x20 && code < 0x7f;
    if (isPrintable && (kind === Kind.Tag || kind === Kind.AttributeStart)) {
      if (kind === Kind.AttributeStart || !(code & HAS_CONTENT)) characters++;
      continue;
    }
    const isInList = tokens.kind[token - 1] === Kind.AttributeStart;
    const isTerminator = isInList ? kind === Kind.SwitchPage : isTerminatorAndEnd(tokens, token);
    // "@" and "A" to "C" are tokens of their own, which take in the rest of the string.
    if (characters >= SHORTEST_SPILL && (isTerminator || isPrintable)) return start;
    [start, characters] = [token + 1, 0];
  }
  return undefined;
}
