import type { Language } from '../language.ts';
import { Code, Flag, HAS_ATTRIBUTES, HAS_CONTENT, Kind, TAG_BITS, isPiece } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';

/** A token that the grammar allows, but that sound documents of its language do not have. */
export interface Misfit {
  readonly token: number;
  /** What the language lacks, in words that follow "has no". */
  readonly lacks: string;
}

export const UNKNOWN = 'such token';

/** Whether the token is a tag, an attribute or a value that is missing from the language's tables. */
export function isUnknown(language: Language, tokens: TokenIndex, token: number): boolean {
  const kind = tokens.kind[token];
  const code = tokens.code[token] ?? 0;
  if ((code & TAG_BITS) === Code.Literal) return false;
  if (kind === Kind.Tag) {
    return !language.tagAt(tokens.tagPage[token] ?? 0, code & TAG_BITS).isKnown;
  }
  const isInList = kind === Kind.AttributeStart || kind === Kind.AttributeValue;
  return isInList && !language.attributeAt(tokens.attributePage[token] ?? 0, code).isKnown;
}

/** In the order of the tokens. The token `standIn` passes for one of any name. */
export function* findMisfits(
  language: Language,
  tokens: TokenIndex,
  standIn?: number,
): Generator<Misfit> {
  const holdsRecords = language.definition.roots.length > 0 && !language.rules.hasProse;
  /** What may come next in the open element: the kind that it has begun with, or is known for. */
  let expected: 'elements' | 'text' | undefined;
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind[token] ?? 0;
    const code = tokens.code[token] ?? 0;
    const isText = isPiece(kind) && !((tokens.flags[token] ?? 0) & Flag.InAttributes);
    const isMisplaced = expected === 'text' ? kind === Kind.Tag : isText && expected === 'elements';
    const foreign = holdsRecords ? findForeign(language, tokens, token) : undefined;
    if (foreign) yield { token, lacks: foreign };
    else if (holdsRecords && isMisplaced) {
      yield { token, lacks: isText ? 'text here' : 'element here' };
    } else if (token !== standIn && isUnknown(language, tokens, token)) {
      yield { token, lacks: UNKNOWN };
    }

    if (isText) expected = 'text';
    else if (kind === Kind.Tag && code & HAS_CONTENT) {
      const tag = language.tagAt(tokens.tagPage[token] ?? 0, code & TAG_BITS);
      expected = token === standIn ? undefined : language.contentOf(tag);
    } else if (kind === Kind.Tag || kind === Kind.End) expected = 'elements';
  }
}

/** What a language of records is not known to use. */
function findForeign(language: Language, tokens: TokenIndex, token: number): string | undefined {
  const code = tokens.code[token] ?? 0;
  switch (tokens.kind[token]) {
    case Kind.Tag:
      if (code & HAS_ATTRIBUTES && !language.hasAttributes) return 'attributes';
      return (code & TAG_BITS) === Code.Literal && language.rules.isBare
        ? 'literal tags'
        : undefined;
    case Kind.Extension:
      return language.rules.showExtension ? undefined : 'extension tokens';
    case Kind.Instruction:
      return 'processing instructions';
    case Kind.Entity:
      return language.rules.isBare ? 'entities' : undefined;
    default:
      return undefined;
  }
}
