import { firstIndexWhere } from '../base/search.ts';

/** The bytes that mean the same on every page. */
export const Code = {
  SwitchPage: 0x00,
  End: 0x01,
  Entity: 0x02,
  InlineString: 0x03,
  Literal: 0x04,
  ExtensionString: 0x40,
  Instruction: 0x43,
  ExtensionNumber: 0x80,
  TableString: 0x83,
  ExtensionAlone: 0xc0,
  Opaque: 0xc3,
} as const;

/** The three parts of a tag byte. */
export const HAS_ATTRIBUTES = 0x80;
export const HAS_CONTENT = 0x40;
export const TAG_BITS = 0x3f;

/** The bits of an extension's byte that tell EXT_I, EXT_T and EXT apart. The rest is its index. */
export const EXTENSION_BITS = 0xc0;

export function isGlobalCode(code: number): boolean {
  return (code & TAG_BITS) <= Code.Literal;
}

export function isTagToken(token: number): boolean {
  return token > Code.Literal && token <= TAG_BITS;
}

/** What a token is, as `TokenIndex.kind` holds it. */
export const Kind = {
  Version: 0,
  PublicId: 1,
  Charset: 2,
  TableLength: 3,
  TableEntry: 4,
  SwitchPage: 5,
  Tag: 6,
  AttributeStart: 7,
  AttributeValue: 8,
  /** The END of an attribute list or a processing instruction. */
  EndAttributes: 9,
  /** The END of an element. */
  End: 10,
  Instruction: 11,
  InlineString: 12,
  TableString: 13,
  Entity: 14,
  Opaque: 15,
  Extension: 16,
  /** All bytes after a complete document. */
  Trailing: 17,
  /** All bytes from a fault on. */
  Unread: 18,
} as const;

export type Kind = (typeof Kind)[keyof typeof Kind];

/** Whether a token is a piece of text or of an attribute's value. */
export function isPiece(kind: number): boolean {
  return kind >= Kind.InlineString && kind <= Kind.Extension;
}

export const Flag = {
  /** The token is part of an attribute list or a processing instruction. */
  InAttributes: 1,
  /** A string with a character that must be escaped in an element's text. */
  HasMarkup: 2,
  /** A string that is more than legal ASCII, and so needs decoding and checking. */
  NeedsDecoding: 4,
  /** A string that was found to have bad bytes, or characters that XML forbids. */
  HasBadText: 8,
} as const;

const NO_BYTES = new Uint8Array(0);
const NO_NUMBERS = new Uint32Array(0);

/**
 * The tokens of a document, a column for each property. Tokens are in the order of their bytes and
 * leave no gaps: token `i` runs from `start[i]` to `start[i + 1]`.
 */
export class TokenIndex {
  count = 0;
  /** If it is known that there cannot be more tokens than this, no room is made for more. */
  most = Infinity;
  kind = NO_BYTES;
  /** The token's first byte; 0 for header fields, table entries and bytes that were not read. */
  code = NO_BYTES;
  flags = NO_BYTES;
  /** The two pages in force when the token is read. */
  tagPage = NO_BYTES;
  attributePage = NO_BYTES;
  start = new Uint32Array(1);
  /** The number that it carries (a page, a table offset, a code point), or its data's length. */
  operand = NO_NUMBERS;

  /** Makes room for `capacity` tokens in all. */
  reserve(capacity: number): void {
    if (capacity <= this.kind.length) return;
    // One allocation for all columns, since a capture has thousands of small documents.
    const buffer = new ArrayBuffer(13 * capacity + 4);
    const moved = <Column extends Uint8Array | Uint32Array>(from: Column, to: Column): Column => {
      if (this.count > 0) to.set(from.subarray(0, this.count + 1));
      return to;
    };
    const bytes = (column: number): Uint8Array<ArrayBuffer> =>
      new Uint8Array(buffer, (8 + column) * capacity + 4, capacity);
    this.operand = moved(this.operand, new Uint32Array(buffer, 0, capacity));
    this.start = moved(this.start, new Uint32Array(buffer, 4 * capacity, capacity + 1));
    this.kind = moved(this.kind, bytes(0));
    this.code = moved(this.code, bytes(1));
    this.flags = moved(this.flags, bytes(2));
    this.tagPage = moved(this.tagPage, bytes(3));
    this.attributePage = moved(this.attributePage, bytes(4));
  }

  /** Makes room for at least one more token. */
  grow(): void {
    const doubled = this.count * 2 + 16;
    // Going to the end in one step spares a last copy, which would double the peak of memory.
    const capacity = doubled * 2 > this.most ? this.most : doubled;
    this.reserve(Math.max(capacity, this.count + 1));
  }

  /** Appends a token that runs from the last one's end to `end`, and returns its index. */
  add(kind: Kind, end: number, operand = 0, code = 0, flags = 0): number {
    const token = this.count;
    if (token === this.kind.length) this.grow();
    this.kind[token] = kind;
    this.code[token] = code;
    this.flags[token] = flags;
    this.operand[token] = operand;
    this.start[token + 1] = end;
    this.count = token + 1;
    return token;
  }

  from(token: number): number {
    return this.start[token] ?? 0;
  }

  to(token: number): number {
    return this.start[token + 1] ?? 0;
  }

  /** The token that holds a byte: the last one for an offset past the end, -1 if there is none. */
  at(offset: number): number {
    const next = firstIndexWhere(this.count, (token) => token > 0 && this.from(token) > offset);
    return next - 1;
  }
}
