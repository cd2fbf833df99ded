import type { Extension, TokenSource } from '../document.ts';
import type { Tag } from '../language.ts';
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
  /** The number after EXT_T is an offset into the string table. */
  readonly extensionsUseTable?: boolean;

  /** The format of opaque data in an element. */
  elementFormat?(tag: Tag): OpaqueFormat | undefined;
  /** The format of opaque data in an attribute's value. */
  attributeFormat?(name: string): OpaqueFormat | undefined;
  /** The ids of the languages whose whole documents this element may hold as opaque data. */
  nestedLanguages?(tag: Tag): readonly string[] | undefined;

  /** The text that an extension stands for, if the language gives it a meaning. */
  showExtension?(extension: Extension, source: TokenSource): string | undefined;
  /** Changes each piece of stored text, so that it cannot be taken for an extension. */
  showString?(text: string): string;
  /** Elements whose text, with all its pieces joined, is shown differently from how it is stored. */
  readonly rewriting?: {
    appliesTo(tag: Tag): boolean;
    show(text: string): string;
    store(text: string): string;
  };
  /** Writes the language's XML in its own way. */
  createXmlWriter?(output: XmlOutput, source: TokenSource): TreeHandler;
}
