import { attributeOf, tableOffsetOf, tagOf } from '../document.ts';
import type { WbxmlDocument } from '../document.ts';
import { Code, Flag, HAS_ATTRIBUTES, HAS_CONTENT, Kind, TAG_BITS, isPiece } from '../tokens.ts';
import { contentPiece, storedText, valuePiece } from './pieces.ts';
import type { Piece } from './pieces.ts';

/** In the order of `Kind`. */
const KIND_NAMES = [
  'version',
  'public-id',
  'charset',
  'table-length',
  'table-entry',
  'switch-page',
  'tag',
  'attribute-start',
  'attribute-value',
  'end-attributes',
  'end',
  'instruction',
  'inline-string',
  'table-string',
  'entity',
  'opaque',
  'extension',
  'trailing',
  'unread',
] as const;

export type TokenKind = (typeof KIND_NAMES)[number];

/** One token as plain data. */
export interface Token {
  readonly index: number;
  readonly kind: TokenKind;
  /** Its bytes. */
  readonly from: number;
  readonly to: number;
  /** The tag or instruction that it belongs to, or -1. An END belongs to what it ends. */
  readonly parent: number;
  readonly depth: number;
  /** One past the last token of an element or instruction; otherwise `index + 1`. */
  readonly end: number;
  /** Whether it is part of an attribute list or an instruction. */
  readonly inAttributes: boolean;
  /** The page in force for it: the attribute page if `inAttributes`, else the tag page. */
  readonly page: number;
  /** Its first byte, for tokens of the body. */
  readonly code: number;
  /** A tag's or attribute's token number; else the number that it carries, or its data's length. */
  readonly value: number;
  /** The name of an element (also at its END), an attribute or an instruction's target. */
  readonly name?: string;
  /** The namespace of a tag's page, or of the page that a switch selects. */
  readonly namespace?: string;
  /** The text that it stands for. Binary opaque data has none. */
  readonly text?: string;
  /** The offset that it refers to in the string table, and the entry's token there. */
  readonly target?: { readonly offset: number; readonly token: number };
  /** How opaque data is shown: 'text', 'binary', 'a document', or a format such as 'a date'. */
  readonly format?: string;
  readonly hasAttributes?: boolean;
  readonly hasContent?: boolean;
  /** The language lacks this token. */
  readonly isUnknown?: boolean;
}

/** The index of the token that holds a byte. It is -1 only if there are no bytes. */
export function tokenAtOffset(document: WbxmlDocument, offset: number): number {
  return document.tokens.at(offset);
}

/** Describes the token at `index`, from 0 to below `document.tokens.count`. */
export function tokenAt(document: WbxmlDocument, index: number): Token {
  const { tokens, structure, table } = document;
  const inAttributes = ((tokens.flags[index] ?? 0) & Flag.InAttributes) !== 0;
  const offset = tableOffsetOf(document, index);
  const hasTarget = offset !== undefined && offset < table.bytes.length;
  return {
    index,
    kind: KIND_NAMES[tokens.kind[index] ?? Kind.Unread] ?? 'unread',
    from: tokens.from(index),
    to: tokens.to(index),
    parent: structure.parent[index] ?? -1,
    depth: structure.depth[index] ?? 0,
    end: structure.end[index] || index + 1,
    inAttributes,
    page: (inAttributes ? tokens.attributePage[index] : tokens.tagPage[index]) ?? 0,
    code: tokens.code[index] ?? 0,
    value: tokens.operand[index] ?? 0,
    ...(hasTarget && { target: { offset, token: tokens.at(table.start + offset) } }),
    ...details(document, index, inAttributes),
  };
}

function details(document: WbxmlDocument, index: number, inAttributes: boolean): Partial<Token> {
  const { tokens, structure, language } = document;
  const kind = tokens.kind[index] ?? Kind.Unread;
  const code = tokens.code[index] ?? 0;
  if (isPiece(kind)) {
    return inAttributes ? valueDetails(document, index) : contentDetails(document, index);
  }
  switch (kind) {
    case Kind.TableEntry:
      return { text: storedText(document, index) };
    case Kind.SwitchPage:
      return inAttributes ? {} : { namespace: language.namespaceOf(tokens.operand[index] ?? 0) };
    case Kind.Tag: {
      const { name, namespace, isKnown } = tagOf(document, index);
      const bits = {
        hasAttributes: (code & HAS_ATTRIBUTES) !== 0,
        hasContent: (code & HAS_CONTENT) !== 0,
      };
      return { name, namespace, value: code & TAG_BITS, isUnknown: !isKnown, ...bits };
    }
    case Kind.AttributeStart:
    case Kind.AttributeValue: {
      const { name, text } = attributeOf(document, index);
      const isUnknown =
        code !== Code.Literal &&
        !language.attributeAt(tokens.attributePage[index] ?? 0, code).isKnown;
      return {
        name: kind === Kind.AttributeStart ? name : undefined,
        text,
        value: code,
        isUnknown,
      };
    }
    case Kind.Instruction:
      return { name: nameOf(document, index) };
    case Kind.End:
    case Kind.EndAttributes:
      return { name: nameOf(document, structure.parent[index] ?? -1) };
    default:
      return {};
  }
}

function nameOf(document: WbxmlDocument, node: number): string | undefined {
  const { tokens, structure } = document;
  if (tokens.kind[node] === Kind.Tag) return tagOf(document, node).name;
  const found = tokens.kind.subarray(node, structure.end[node]).indexOf(Kind.AttributeStart);
  return found < 0 ? undefined : attributeOf(document, node + found).name;
}

function valueDetails(document: WbxmlDocument, index: number): Piece {
  const { tokens, structure } = document;
  const isInTag = tokens.kind[structure.parent[index] ?? -1] === Kind.Tag;
  if (!isInTag) return valuePiece(document, index, undefined);
  // Only opaque data depends on the attribute's name, which may be far back.
  if (tokens.kind[index] !== Kind.Opaque) return valuePiece(document, index, '');
  const start = tokens.kind.lastIndexOf(Kind.AttributeStart, index);
  return valuePiece(document, index, attributeOf(document, start).name);
}

function contentDetails(document: WbxmlDocument, index: number): Piece {
  if (document.nested.has(index)) return { format: 'a document' };
  const { rewriting } = document.language.rules;
  const parent = tagOf(document, document.structure.parent[index] ?? -1);
  const piece = contentPiece(document, index, parent);
  if (piece.text === undefined || !rewriting?.appliesTo(parent)) return piece;
  return { ...piece, text: rewriting.show(piece.text) };
}
