import type { Charset } from './charsets.ts';
import type { StringTable } from './decode/string-table.ts';
import { buildStructure } from './decode/structure.ts';
import type { Structure } from './decode/structure.ts';
import type { Language, Tag } from './language.ts';
import { Code, EXTENSION_BITS, Kind, TAG_BITS } from './tokens.ts';
import type { TokenIndex } from './tokens.ts';

export const VERSIONS = ['1.0', '1.1', '1.2', '1.3'] as const;
export type WbxmlVersion = (typeof VERSIONS)[number];

/** The header's fields. Those after a fault are missing. */
export interface Header {
  readonly version?: WbxmlVersion;
  /** 1 means unknown, and 0 that the string table holds `formalId`. */
  readonly publicId?: number;
  readonly formalId?: string;
  /** The MIB number. Version 1.0 has none. */
  readonly charset?: number;
}

/** How the language was found: by an option, the header, a MIME type, its tokens, or not at all. */
export type LanguageOrigin = 'chosen' | 'declared' | 'mime' | 'guessed' | 'none';

/** Tokens and all that it takes to read them: a whole document, or the part of a stream in hand. */
export interface TokenSource {
  readonly bytes: Uint8Array;
  readonly header: Header;
  readonly tokens: TokenIndex;
  readonly table: StringTable;
  /** The charset that strings are read in. */
  readonly charset: Charset;
  readonly language: Language;
  /** Whole documents inside opaque data, by token. Their offsets count from their own start. */
  readonly nested: Map<number, WbxmlDocument>;
  /** Only a whole document has one. */
  readonly structure?: Structure;
}

/**
 * A decoded document. Every byte of the input belongs to exactly one token, also when the input is
 * broken. It refers to the bytes that it was decoded from, which must not change.
 */
export class WbxmlDocument implements TokenSource {
  readonly header: Header;
  /** Of its members, only `count` is public. `tokenAt` describes a token. */
  readonly tokens: TokenIndex;
  readonly language: Language;
  readonly languageOrigin: LanguageOrigin;
  /** Whole documents inside opaque data, by token. Their offsets count from their own start. */
  readonly nested: Map<number, WbxmlDocument>;
  /** False if an error stopped decoding. */
  readonly isComplete: boolean;
  /** @internal */
  readonly bytes: Uint8Array;
  /** @internal */
  readonly table: StringTable;
  /** @internal */
  readonly charset: Charset;
  #structure: Structure | undefined;

  /** @internal */
  constructor(source: TokenSource, languageOrigin: LanguageOrigin, isComplete: boolean) {
    this.bytes = source.bytes;
    this.header = source.header;
    this.tokens = source.tokens;
    this.table = source.table;
    this.charset = source.charset;
    this.language = source.language;
    this.nested = source.nested;
    this.languageOrigin = languageOrigin;
    this.isComplete = isComplete;
  }

  /** @internal Worked out when it is first read. */
  get structure(): Structure {
    return (this.#structure ??= buildStructure(this.tokens));
  }
}

/** An extension token with the string or number that follows it, if any. */
export interface Extension {
  readonly code: number;
  readonly operand?: string | number;
}

export function tagOf({ tokens, table, language }: TokenSource, token: number): Tag {
  const code = (tokens.code[token] ?? 0) & TAG_BITS;
  if (code === Code.Literal) return table.tagAt(tokens.operand[token] ?? 0);
  return language.tagAt(tokens.tagPage[token] ?? 0, code);
}

/** The name and the text that an attribute start or a value token stands for. */
export function attributeOf(source: TokenSource, token: number): { name: string; text: string } {
  const { tokens, table, language } = source;
  const code = tokens.code[token] ?? 0;
  if (code === Code.Literal) return { name: table.textAt(tokens.operand[token] ?? 0), text: '' };
  return language.attributeAt(tokens.attributePage[token] ?? 0, code);
}

/** The data of an opaque token, or of a token that holds a string (without its terminator). */
export function dataOf({ bytes, tokens }: TokenSource, token: number): Uint8Array {
  const length = tokens.operand[token] ?? 0;
  const kind = tokens.kind[token];
  if (kind === Kind.Opaque) return bytes.subarray(tokens.to(token) - length, tokens.to(token));
  const from = tokens.from(token) + (kind === Kind.TableEntry ? 0 : 1);
  return bytes.subarray(from, from + length);
}

export function extensionOf(source: TokenSource, token: number): Extension {
  const code = source.tokens.code[token] ?? 0;
  switch (code & EXTENSION_BITS) {
    case Code.ExtensionString:
      return { code, operand: source.charset.decode(dataOf(source, token)) };
    case Code.ExtensionNumber:
      return { code, operand: source.tokens.operand[token] };
    default:
      return { code };
  }
}

/** The string-table offset that a token refers to, if it does. */
export function tableOffsetOf(
  { tokens, language, header }: TokenSource,
  token: number,
): number | undefined {
  const code = tokens.code[token] ?? 0;
  const operand = tokens.operand[token];
  switch (tokens.kind[token]) {
    case Kind.TableString:
      return operand;
    case Kind.Tag:
    case Kind.AttributeStart:
      return (code & TAG_BITS) === Code.Literal ? operand : undefined;
    case Kind.Extension: {
      const isNumber = (code & EXTENSION_BITS) === Code.ExtensionNumber;
      return isNumber && language.rules.extensionsUseTable ? operand : undefined;
    }
    case Kind.PublicId:
      return header.publicId === 0 ? operand : undefined;
    default:
      return undefined;
  }
}
