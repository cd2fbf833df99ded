import { Flag, HAS_ATTRIBUTES, HAS_CONTENT, Kind, isPiece } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';

/** The tree over a document's tokens, a column for each property. */
export interface Structure {
  /** The root element's tag, or -1. */
  readonly root: number;
  /** The tag or instruction that a token belongs to, or -1. An END belongs to what it ends. */
  readonly parent: Int32Array;
  /** For a tag or an instruction: one past its last token. Otherwise 0. */
  readonly end: Uint32Array;
  /** How many tags and instructions are around a token. An END is as deep as what it ends. */
  readonly depth: Uint16Array;
  /** The tags that a fault left open, outermost first. */
  readonly unclosed: readonly number[];
}

export function buildStructure(tokens: TokenIndex): Structure {
  const { count, kind: kinds, code: codes } = tokens;
  const parent = new Int32Array(count);
  const end = new Uint32Array(count);
  const depth = new Uint16Array(count);
  let open = -1;
  let level = 0;

  const lastRead = kinds[count - 1] === Kind.Unread ? count - 1 : count;
  for (let token = 0; token < lastRead; token++) {
    const kind = kinds[token] ?? 0;
    parent[token] = open;
    depth[token] = level;
    if (kind === Kind.Tag || kind === Kind.Instruction) {
      end[token] = token + 1;
      if (kind === Kind.Instruction || (codes[token] ?? 0) & (HAS_ATTRIBUTES | HAS_CONTENT)) {
        open = token;
        level++;
      }
    } else if (kind === Kind.End || (kind === Kind.EndAttributes && !hasContent(tokens, open))) {
      depth[token] = --level;
      end[open] = token + 1;
      open = parent[open] ?? -1;
    }
  }
  parent.fill(-1, lastRead);

  const unclosed: number[] = [];
  for (; open >= 0; open = parent[open] ?? -1) {
    end[open] = lastRead;
    if (kinds[open] === Kind.Tag) unclosed.unshift(open);
  }
  return { root: findRoot(tokens), parent, end, depth, unclosed };
}

function hasContent(tokens: TokenIndex, token: number): boolean {
  return tokens.kind[token] === Kind.Tag && ((tokens.code[token] ?? 0) & HAS_CONTENT) !== 0;
}

export function findRoot(tokens: TokenIndex): number {
  return tokens.kind.subarray(0, tokens.count).indexOf(Kind.Tag);
}

/**
 * For the tokens from `from` to `to`: 1 for each tag with text or data directly inside it. A nested
 * document counts as an element.
 */
export function findTextHolders(
  tokens: TokenIndex,
  nested: ReadonlyMap<number, unknown>,
  from: number,
  to: number,
): Uint8Array {
  const { kind: kinds, code: codes, flags } = tokens;
  const holdsText = new Uint8Array(to - from);
  const open: number[] = [];
  let depth = 0;
  for (let token = from; token < to; token++) {
    const kind = kinds[token] ?? 0;
    if (kind === Kind.Tag) {
      if ((codes[token] ?? 0) & HAS_CONTENT) open[depth++] = token - from;
    } else if (kind === Kind.End) {
      depth--;
    } else if (isPiece(kind) && !((flags[token] ?? 0) & Flag.InAttributes)) {
      if (kind !== Kind.Opaque || !nested.has(token)) holdsText[open[depth - 1] ?? 0] = 1;
    }
  }
  return holdsText;
}
