import { quote } from '../../base/wording.ts';
import type { Charset } from '../charsets.ts';
import { UTF_8 } from '../charsets.ts';
import { VERSIONS } from '../document.ts';
import type { Extension, WbxmlVersion } from '../document.ts';
import type { AttributeToken, Language, Tag } from '../language.ts';
import { hex } from '../notation.ts';
import { Code, HAS_ATTRIBUTES, HAS_CONTENT } from '../tokens.ts';
import { findStart, findValue, valuePattern } from './attribute-tokens.ts';
import { ByteWriter } from './byte-writer.ts';
import { TableBuilder } from './table-builder.ts';
import type { SharedString } from './table-builder.ts';
import { Unencodable } from './unencodable.ts';

export interface WriterSettings {
  readonly language: Language;
  readonly version: WbxmlVersion;
  readonly charset: Charset;
  /** Repeated strings go into the string table where that saves bytes. */
  readonly sharesStrings: boolean;
  /** For the string table, if the language has neither a number nor a formal id of its own. */
  readonly formalId?: string;
}

/** A place between two tokens. Its byte offset is known only once the table is. */
export interface Mark {
  readonly position: number;
  readonly strings: number;
}

export interface Written {
  readonly bytes: Uint8Array;
  readonly offsetOf: (mark: Mark) => number;
}

/** A gap in the body, for a string that is written inline with `code` or else as a reference. */
interface Gap {
  readonly position: number;
  readonly code: number;
  readonly shared: SharedString;
}

/** Text without these can be written in UTF-8 as it is. */
// oxlint-disable-next-line no-control-regex -- NUL would end the string.
const NUL_OR_SURROGATE = /[\0\uD800-\uDFFF]/;

/**
 * Writes tokens in the order that it is called in, and sees to the header, the string table, both
 * pages and the charset. It applies none of a language's rules, and leaves the grammar to its caller.
 * What cannot be written throws `Unencodable`.
 */
export class TokenWriter {
  readonly settings: WriterSettings;
  readonly #body = new ByteWriter();
  readonly #table: TableBuilder;
  readonly #gaps: Gap[] = [];
  readonly #formalIdOffset: number | undefined;
  #tagPage = 0;
  #attributePage = 0;
  #deferredLength = 0;

  constructor(settings: WriterSettings) {
    this.settings = settings;
    this.#table = new TableBuilder(settings.charset);
    const { definition, rules } = settings.language;
    const formalId = definition.formalId ?? settings.formalId;
    const isInTable = definition.publicId === undefined && formalId !== undefined && !rules.isBare;
    this.#formalIdOffset = isInTable ? this.#require(formalId) : undefined;
  }

  /** About how many bytes have been written. */
  get length(): number {
    return this.#body.length + this.#deferredLength;
  }

  mark(): Mark {
    return { position: this.#body.length, strings: this.#gaps.length };
  }

  /** Attributes and content each need an `end` of their own after them. */
  tag(tag: Tag, hasAttributes: boolean, hasContent: boolean): void {
    const isLiteral = tag.token === Code.Literal;
    if (!isLiteral && tag.page !== this.#tagPage) this.#switchTo((this.#tagPage = tag.page));
    this.#body.push(
      tag.token | (hasAttributes ? HAS_ATTRIBUTES : 0) | (hasContent ? HAS_CONTENT : 0),
    );
    if (isLiteral) this.#body.number(this.#require(tag.name));
  }

  end(): void {
    this.#body.push(Code.End);
  }

  /** Writes the start token that covers most of `value`, or a literal. Returns the rest of it. */
  attributeStart(name: string, value: string): string {
    const start = findStart(this.settings.language, name, value, this.#attributePage);
    if (start) this.#attributeToken(start);
    else this.literalAttribute(name);
    return value.slice(start?.text.length ?? 0);
  }

  /** Starts an attribute with its name in the string table, even if a token has that name. */
  literalAttribute(name: string): void {
    this.#body.push(Code.Literal);
    this.#body.number(this.#require(name));
  }

  /** Text in an attribute's value, with value tokens where they save bytes. */
  attributeText(text: string): void {
    const { language, charset } = this.settings;
    let written = 0;
    for (const { 0: found, index } of text.matchAll(valuePattern(language))) {
      const value = findValue(language, found, this.#attributePage);
      if (!value) continue;
      // Each string costs its STR_I and its terminator. The token replaces one and leaves up to two.
      const strings = Number(index > written) + Number(index + found.length < text.length);
      const cost =
        1 + (strings - 1) * (1 + charset.width) + (value.page === this.#attributePage ? 0 : 2);
      if (value.isKnown && cost >= found.length * charset.width) continue;
      if (index > written) this.text(text.slice(written, index));
      this.#attributeToken(value);
      written = index + found.length;
    }
    if (written < text.length) this.text(text.slice(written));
  }

  /** One attribute and an `end` must follow. */
  beginInstruction(): void {
    this.#body.push(Code.Instruction);
  }

  instruction(target: string, data: string): void {
    this.beginInstruction();
    this.attributeText(this.attributeStart(target, data));
    this.end();
  }

  /** Strings, and an entity for each character that no string in the charset can hold. */
  text(text: string): void {
    if (this.settings.charset === UTF_8 && !NUL_OR_SURROGATE.test(text)) {
      return this.#string(Code.InlineString, text);
    }
    let written = 0;
    for (let at = this.#nextMisfit(text, 0); at >= 0; at = this.#nextMisfit(text, written)) {
      if (at > written) this.#string(Code.InlineString, text.slice(written, at));
      const point = text.codePointAt(at) ?? 0;
      this.entity(point);
      written = at + (point > 0xffff ? 2 : 1);
    }
    if (written < text.length || written === 0) {
      this.#string(Code.InlineString, text.slice(written));
    }
  }

  /** Whether one string in the charset can hold all of this text. */
  canHold(text: string): boolean {
    return this.#nextMisfit(text, 0) < 0;
  }

  entity(codePoint: number): void {
    if (codePoint >= 0xd800 && codePoint <= 0xdfff) {
      throw new Unencodable(
        'invalid-character',
        `The text has half of a surrogate pair, U+${hex(codePoint)}, which is no character.`,
      );
    }
    if (this.settings.language.rules.isBare) {
      throw new Unencodable(
        'invalid-character',
        `Text in ${this.settings.language.title} cannot hold U+${hex(codePoint).padStart(4, '0')}.`,
      );
    }
    this.#body.push(Code.Entity);
    this.#body.number(codePoint);
  }

  opaque(bytes: Uint8Array): void {
    if (this.settings.version === '1.0') {
      throw new Unencodable(
        'needs-newer-version',
        'WBXML 1.0 has no opaque data. Choose a later version.',
      );
    }
    this.#body.push(Code.Opaque);
    this.#body.number(bytes.length);
    this.#body.append(bytes);
  }

  /** The operand must be of the kind that the code takes. */
  extension({ code, operand }: Extension): void {
    if (typeof operand === 'string') {
      this.#checkString(operand);
      if (this.settings.language.rules.extensionsUseTable) return this.#string(code, operand);
    }
    this.#body.push(code);
    if (typeof operand === 'string') this.#body.string(operand, this.settings.charset);
    else if (operand !== undefined) this.#body.number(operand);
  }

  finish(): Written {
    const table = this.#table.finish();
    const body = this.#body.view();
    const output = new ByteWriter(this.length + table.length + 16);
    this.#writeHeader(output);
    output.number(table.length);
    output.append(table);

    // How far the body has moved after each gap, and before the first.
    const shifts = [output.length];
    let copied = 0;
    for (const { position, code, shared } of this.#gaps) {
      output.append(body.subarray(copied, position));
      copied = position;
      if (shared.offset === undefined) {
        output.push(code);
        output.string(shared.text, this.settings.charset);
      } else {
        // STR_I becomes STR_T, and EXT_I_n becomes EXT_T_n.
        output.push(Code.ExtensionNumber | (code & 3));
        output.number(shared.offset);
      }
      shifts.push(output.length - position);
    }
    output.append(body.subarray(copied));
    return {
      bytes: output.finish(),
      offsetOf: (mark) => mark.position + (shifts[mark.strings] ?? 0),
    };
  }

  #writeHeader(output: ByteWriter): void {
    const { language, version, charset } = this.settings;
    output.push(VERSIONS.indexOf(version));
    if (this.#formalIdOffset !== undefined) output.push(0);
    output.number(this.#formalIdOffset ?? language.definition.publicId ?? 1);
    if (version !== '1.0') output.number(charset.mib);
  }

  #switchTo(page: number): void {
    this.#body.push(Code.SwitchPage);
    this.#body.push(page);
  }

  #attributeToken({ page, token }: AttributeToken): void {
    if (page !== this.#attributePage) this.#switchTo((this.#attributePage = page));
    this.#body.push(token);
  }

  #string(code: number, text: string): void {
    if (this.settings.sharesStrings) {
      this.#gaps.push({ position: this.#body.length, code, shared: this.#table.use(text) });
      this.#deferredLength += text.length + 2;
    } else {
      this.#body.push(code);
      this.#body.string(text, this.settings.charset);
    }
  }

  #nextMisfit(text: string, from: number): number {
    for (let index = from; index < text.length; index++) {
      const point = text.codePointAt(index) ?? 0;
      const isSurrogate = point >= 0xd800 && point <= 0xdfff;
      if (point === 0 || isSurrogate || !this.settings.charset.has(point)) return index;
      if (point > 0xffff) index++;
    }
    return -1;
  }

  /** Names and extensions are one string each, with no room for an entity. */
  #checkString(text: string): void {
    if (this.canHold(text)) return;
    const message = `${quote(text)} has a character that cannot be written in ${this.settings.charset.name} here.`;
    throw new Unencodable('invalid-character', message);
  }

  #require(text: string): number {
    this.#checkString(text);
    return this.#table.require(text);
  }
}
