import type { Language, Tag } from '../language.ts';
import { Code, Flag, HAS_ATTRIBUTES, HAS_CONTENT, Kind, TAG_BITS, isPiece } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';

/** A token that the grammar allows, but that sound documents of its language do not have. */
export interface Misfit {
  readonly token: number;
  /** What the language lacks, in words that follow "has no". */
  readonly lacks: string;
}

export const UNKNOWN = 'such token';
export const ATTRIBUTES = 'attributes';
export const REPEATS = 'repeated attributes';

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

interface OpenElement {
  /** What it may hold, if that is known. */
  readonly allowed: ReadonlySet<string> | undefined;
  /** What it has held last. A record does not mix the two. */
  held?: 'element' | 'text';
}

/** In the order of the tokens. The token `standIn` passes for one of any name. */
export function* findMisfits(
  language: Language,
  tokens: TokenIndex,
  standIn?: number,
): Generator<Misfit> {
  const holdsRecords = language.definition.roots.length > 0 && !language.rules.hasProse;
  const open: OpenElement[] = [];
  const attributeNames = new Set<string>();

  /** `child` is text if it is undefined. */
  function place(child: Tag | undefined, isNamed: boolean): string | undefined {
    const parent = open.at(-1);
    if (!parent) return undefined;
    const kind = child ? 'element' : 'text';
    const isMixed = holdsRecords && (parent.held ?? kind) !== kind;
    parent.held = kind;
    return isMixed || !allows(parent, child, isNamed) ? `${kind} here` : undefined;
  }

  /** Takes in a token, and says what the language lacks if it is out of place. */
  function follow(token: number): string | undefined {
    const kind = tokens.kind[token] ?? 0;
    const code = tokens.code[token] ?? 0;
    if (kind === Kind.Tag) {
      const tag = language.tagAt(tokens.tagPage[token] ?? 0, code & TAG_BITS);
      const isNamed = tag.isKnown && token !== standIn;
      const lacks = place(tag, isNamed);
      if (code & HAS_CONTENT) open.push({ allowed: isNamed ? language.contentOf(tag) : undefined });
      return lacks;
    }
    if (kind === Kind.AttributeStart && code !== Code.Literal && token !== standIn) {
      const { name } = language.attributeAt(tokens.attributePage[token] ?? 0, code);
      if (attributeNames.has(name)) return REPEATS;
      attributeNames.add(name);
    }
    if (kind === Kind.EndAttributes) attributeNames.clear();
    if (kind === Kind.End) open.pop();
    const isText = isPiece(kind) && !((tokens.flags[token] ?? 0) & Flag.InAttributes);
    return isText ? place(undefined, false) : undefined;
  }

  for (let token = 0; token < tokens.count; token++) {
    const misplaced = follow(token);
    const foreign = holdsRecords ? findForeign(language, tokens, token) : undefined;
    const isNew = token !== standIn && isUnknown(language, tokens, token);
    const lacks = foreign ?? misplaced ?? (isNew ? UNKNOWN : undefined);
    if (lacks) yield { token, lacks };
  }
}

/** An element whose name tells nothing may stand wherever any element may. */
function allows({ allowed }: OpenElement, child: Tag | undefined, isNamed: boolean): boolean {
  if (!allowed) return true;
  if (!child) return allowed.has('#text');
  if (isNamed) return allowed.has('*') || allowed.has(child.name);
  return allowed.size > (allowed.has('#text') ? 1 : 0);
}

/** What a language of records is not known to use. */
function findForeign(language: Language, tokens: TokenIndex, token: number): string | undefined {
  const code = tokens.code[token] ?? 0;
  switch (tokens.kind[token]) {
    case Kind.Tag:
      if (code & HAS_ATTRIBUTES && !language.hasAttributes) return ATTRIBUTES;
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
