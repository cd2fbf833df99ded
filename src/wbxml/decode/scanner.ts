import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { countBytes } from '../../base/wording.ts';
import { hex } from '../notation.ts';
import {
  Code,
  EXTENSION_BITS,
  Flag,
  HAS_ATTRIBUTES,
  HAS_CONTENT,
  Kind,
  TAG_BITS,
  TokenIndex,
  isTagToken,
} from '../tokens.ts';
import { badOffset, emptyPreamble, readPreamble } from './header.ts';
import type { HeaderHints, Preamble } from './header.ts';
import { BYTE_FLAGS, scanPlainContent } from './plain-content.ts';
import type { Place } from './plain-content.ts';
import { Fault, Reader } from './reader.ts';
import { findTerminator } from './string-table.ts';

/** After the root, zeros are padding, unless at most this many switches lead to an instruction. */
const SWITCHES_AFTER_ROOT = 8;

/** An attribute list or an instruction that has not ended yet. */
interface OpenList {
  readonly isInstruction: boolean;
  readonly opensElement: boolean;
  hasAttribute: boolean;
}

/**
 * Cuts bytes into tokens and enforces the grammar. It needs no language. It takes a token only when
 * all of it is there, so it can go on when more bytes arrive; every way to decode is built on it.
 */
export class TokenScanner {
  readonly tokens = new TokenIndex();
  readonly preamble: Preamble;
  /** Whether the root element has begun. */
  hasRoot = false;
  readonly #reader = new Reader();
  readonly #hints: HeaderHints;
  #isInBody = false;
  readonly #place: Place = { depth: 0, tagPage: 0, attributePage: 0 };
  #list: OpenList | undefined;
  /** How much of an unfinished string is known to hold no terminator. */
  #searched = 0;
  #stringFlags = 0;

  constructor(hints: HeaderHints) {
    this.#hints = hints;
    this.preamble = emptyPreamble(hints);
  }

  /** Where the last whole token ends. */
  get position(): number {
    return this.tokens.from(this.tokens.count);
  }

  /**
   * Adds the tokens that `bytes` holds from `position` on. Returns what stopped it, if the document
   * is not complete; after a truncation it can be called again with more bytes.
   */
  scan(bytes: Uint8Array): Fault | undefined {
    const reader = this.#reader;
    reader.bytes = bytes;
    if (!this.#isInBody) this.tokens.count = 0;
    reader.position = this.position;
    try {
      if (!this.#isInBody) readPreamble(reader, this.tokens, this.preamble, this.#hints);
      this.#isInBody = true;
      return this.#readBody();
    } catch (thrown) {
      if (thrown instanceof Fault) return thrown;
      throw thrown;
    }
  }

  /** Whether the bytes after the root are sure to be no instruction, whatever follows them. */
  get hasFinished(): boolean {
    return (
      this.hasRoot &&
      this.#place.depth === 0 &&
      !this.#list &&
      this.#nextAfterSwitches() !== undefined
    );
  }

  /** Forgets the tokens so far. The next `scan` is given the bytes from `position` on. */
  dropTokens(): void {
    this.tokens.count = 0;
  }

  #readBody(): Fault | undefined {
    const reader = this.#reader;
    const { bytes } = reader;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const hasFastLane = this.preamble.charset.width === 1;
    for (;;) {
      if (hasFastLane && this.#place.depth > 0 && !this.#list && this.#searched === 0) {
        scanPlainContent(view, this.tokens, this.#place);
      }
      const isAfterRoot = this.#place.depth === 0 && this.hasRoot && !this.#list;
      if (isAfterRoot && !this.#goesOnAfterRoot()) return undefined;
      const start = this.position;
      if (start >= bytes.length) return reader.truncated(this.#describePlace());
      const code = bytes[start] ?? 0;
      reader.position = start + 1;
      if (code === Code.End) this.#readEnd(start);
      else if (code === Code.SwitchPage) this.#readSwitch();
      else if (code === Code.Instruction) this.#readInstruction(start);
      else if ((code & TAG_BITS) < Code.Literal) this.#readPiece(code, start);
      else if (this.#list) this.#readAttribute(this.#list, code, start);
      else this.#readTag(code, start);
    }
  }

  #goesOnAfterRoot(): boolean {
    const next = this.#nextAfterSwitches();
    return (
      next === Code.Instruction ||
      (this.#hints.isFragment === true && isTagToken((next ?? 0) & TAG_BITS))
    );
  }

  #nextAfterSwitches(): number | undefined {
    const { bytes } = this.#reader;
    let position = this.position;
    const limit = position + SWITCHES_AFTER_ROOT * 2;
    while (bytes[position] === Code.SwitchPage && position < limit) position += 2;
    return bytes[position];
  }

  #describePlace(): string {
    if (this.#list?.isInstruction) return 'inside a processing instruction';
    if (this.#list) return 'inside an attribute list';
    return this.hasRoot ? 'before the root element is closed' : 'before the root element';
  }

  #add(kind: Kind, code: number, operand = 0, flags = 0): void {
    const { tokens } = this;
    const allFlags = this.#list ? flags | Flag.InAttributes : flags;
    const token = tokens.add(kind, this.#reader.position, operand, code, allFlags);
    tokens.tagPage[token] = this.#place.tagPage;
    tokens.attributePage[token] = this.#place.attributePage;
  }

  #unexpected(start: number, why: string): Fault {
    const byte = hex(this.#reader.bytes[start] ?? 0);
    return new Fault('unexpected-token', `0x${byte} cannot stand here: ${why}.`, start);
  }

  #readSwitch(): void {
    const page = this.#reader.byte('a page switch');
    this.#add(Kind.SwitchPage, Code.SwitchPage, page);
    if (this.#list) this.#place.attributePage = page;
    else this.#place.tagPage = page;
  }

  #readEnd(start: number): void {
    const list = this.#list;
    if (list) {
      if (!list.hasAttribute) {
        throw this.#unexpected(start, 'it is END, and a name must come first');
      }
      this.#add(Kind.EndAttributes, Code.End);
      this.#list = undefined;
      if (list.opensElement) this.#place.depth++;
    } else {
      if (this.#place.depth === 0) {
        throw this.#unexpected(start, 'it is END, and no element is open');
      }
      this.#add(Kind.End, Code.End);
      this.#place.depth--;
    }
  }

  #readInstruction(start: number): void {
    if (this.#list) {
      throw this.#unexpected(start, 'attributes cannot hold a processing instruction');
    }
    this.#add(Kind.Instruction, Code.Instruction);
    this.#list = { isInstruction: true, opensElement: false, hasAttribute: false };
  }

  #readTag(code: number, start: number): void {
    if (this.#place.depth >= LIMITS.wbxmlDepth) {
      const { rule, message } = limitExceeded('wbxmlDepth');
      throw new Fault(rule, message, start);
    }
    const isLiteral = (code & TAG_BITS) === Code.Literal;
    this.#add(Kind.Tag, code, isLiteral ? this.#readOffset('a literal tag', start) : 0);
    this.hasRoot = true;
    const opensElement = (code & HAS_CONTENT) !== 0;
    if (code & HAS_ATTRIBUTES) {
      this.#list = { isInstruction: false, opensElement, hasAttribute: false };
    } else if (opensElement) this.#place.depth++;
  }

  #readAttribute(list: OpenList, code: number, start: number): void {
    const isLiteral = code === Code.Literal;
    if (!isLiteral && (code & TAG_BITS) === Code.Literal) {
      throw this.#unexpected(start, 'it is a literal tag, inside an attribute list');
    }
    if (code >= 0x80) {
      if (!list.hasAttribute) {
        throw this.#unexpected(start, 'it is a value, and a name must come first');
      }
      this.#add(Kind.AttributeValue, code);
      return;
    }
    if (list.isInstruction && list.hasAttribute) {
      throw this.#unexpected(start, 'a processing instruction has only one target');
    }
    this.#add(Kind.AttributeStart, code, isLiteral ? this.#readOffset('a literal name', start) : 0);
    list.hasAttribute = true;
  }

  #readPiece(code: number, start: number): void {
    if (this.#list ? !this.#list.hasAttribute : this.#place.depth === 0) {
      const missing = this.#list ? 'a name' : 'the root element';
      throw this.#unexpected(start, `it starts text or data, and ${missing} must come first`);
    }
    const reader = this.#reader;
    if (code === Code.InlineString) {
      this.#add(Kind.InlineString, code, this.#readString(), this.#stringFlags);
    } else if (code === Code.TableString) {
      this.#add(Kind.TableString, code, this.#readOffset('a string-table reference', start));
    } else if (code === Code.Opaque) {
      this.#add(Kind.Opaque, code, this.#readOpaque(start));
    } else if (code === Code.Entity) {
      this.#add(Kind.Entity, code, this.#readEntity(start));
    } else if ((code & EXTENSION_BITS) === Code.ExtensionString) {
      this.#add(Kind.Extension, code, this.#readString(), this.#stringFlags);
    } else {
      const hasNumber = (code & EXTENSION_BITS) === Code.ExtensionNumber;
      this.#add(Kind.Extension, code, hasNumber ? reader.number('an extension', start) : 0);
    }
  }

  /** Returns the string's length, and leaves its flags in `#stringFlags`. */
  #readString(): number {
    const reader = this.#reader;
    const { bytes, position: from } = reader;
    const { width } = this.preamble.charset;
    let end = from + this.#searched;
    let flags = this.#searched === 0 ? 0 : this.#stringFlags;
    if (width === 1) {
      for (; end < bytes.length && bytes[end] !== 0; end++) {
        flags |= BYTE_FLAGS[bytes[end] ?? 0] ?? 0;
      }
    } else {
      end = findTerminator(bytes, end, width);
      flags = Flag.NeedsDecoding;
    }
    this.#stringFlags = flags;
    if (end < 0 || end >= bytes.length) {
      this.#searched = Math.floor((bytes.length - from) / width) * width;
      throw reader.truncated('inside a string');
    }
    this.#searched = 0;
    reader.position = end + width;
    return end - from;
  }

  #readOffset(inside: string, start: number): number {
    const offset = this.#reader.number(inside, start);
    const { table } = this.preamble;
    if (offset >= table.bytes.length) throw badOffset(offset, table, start, this.#reader.position);
    return offset;
  }

  #readOpaque(start: number): number {
    const reader = this.#reader;
    const length = reader.number('the length of opaque data', start);
    const present = reader.bytes.length - reader.position;
    if (length > present) {
      throw reader.truncated(`inside opaque data, after ${present} of its ${countBytes(length)}`);
    }
    reader.position += length;
    return length;
  }

  #readEntity(start: number): number {
    const point = this.#reader.number('an entity', start);
    if (point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)) return point;
    const message = `This entity stands for 0x${hex(point)}, which is no Unicode character.`;
    throw new Fault('invalid-entity', message, start, this.#reader.position);
  }
}
