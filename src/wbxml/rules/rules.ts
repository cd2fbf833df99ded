import type { Extension, TokenSource } from '../document.ts';
import type { EncodeResult } from '../encode/settings.ts';
import type { TokenWriter, WriterSettings } from '../encode/token-writer.ts';
import type { AttributeInput } from '../encode/tree-writer.ts';
import type { Language, Tag } from '../language.ts';
import type { TreeHandler } from '../views/handler.ts';
import type { XmlOutput } from '../views/xml-output.ts';

/** A way to show opaque bytes as text, and to get them back. */
export interface OpaqueFormat {
  /** Such as "an integer". */
  readonly title: string;
  /** Undefined if the bytes do not fit. */
  show(bytes: Uint8Array): string | undefined;
  /** Undefined if `show` would not give this text back. A format without it is never written. */
  parse?(text: string): Uint8Array | undefined;
}

/** What a language does beyond naming tokens. The codec knows no language but through these. */
export interface LanguageRules {
  /** Its documents have a fixed header, and only tags, page switches, inline strings and opaque data. */
  readonly isBare?: boolean;
  /** Its documents mix text with elements and use all of WBXML, where most languages hold records. */
  readonly hasProse?: boolean;
  /** The number after EXT_T is an offset into the string table. */
  readonly extensionsUseTable?: boolean;

  /** The format of opaque data in an element. */
  elementFormat?(tag: Tag): OpaqueFormat | undefined;
  /** The format of opaque data in an attribute's value. Encoders give the element's attributes. */
  attributeFormat?(name: string, all?: readonly AttributeInput[]): OpaqueFormat | undefined;
  /** The ids of the languages whose whole documents this element may hold as opaque data. */
  nestedLanguages?(tag: Tag): readonly string[] | undefined;

  /** The text that an extension stands for, if the language gives it a meaning. */
  readonly showExtension?: (extension: Extension, source: TokenSource) => string | undefined;
  /** Changes each piece of stored text, so that it cannot be taken for an extension. */
  readonly showString?: (text: string) => string;
  /** Elements whose text, with all its pieces joined, is shown differently from how it is stored. */
  readonly rewriting?: {
    appliesTo(tag: Tag): boolean;
    show(text: string): string;
    store(text: string): string;
  };
  /** Whether an element's children run on as text, so that a space between two of them counts. */
  isFlow?(tag: Tag): boolean;

  /** Whether an element holds a format whose CRLF must stay, although XML reads it as LF. */
  keepsCrLf?(tag: Tag): boolean;
  /** The entities that the language's DTD defines. */
  readonly entities?: ReadonlyMap<string, string>;
  /** Writes an element's text, instead of `writer.text`. */
  writeText?(writer: TokenWriter, text: string, parent: Tag): void;
  /** Writes an attribute's value after its start token, instead of `writer.attributeText`. */
  writeValue?(writer: TokenWriter, text: string, name: string): void;
}

/** XML that one language reads and writes in its own way. */
export interface Dialect {
  readonly language: Language;
  encode(xml: string, settings: WriterSettings): EncodeResult;
  /** The writer sees to the prolog too. */
  createWriter(output: XmlOutput, source: TokenSource, indent: boolean): TreeHandler;
}
