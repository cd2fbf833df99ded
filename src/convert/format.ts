// What a row of the table of formats is.
import { type Diagnostic, unplaced } from '../base/diagnostic.ts';
import type { CompileOptions } from '../oboxml/session.ts';
import type { Imported } from './import/material.ts';
import type { Input } from './input.ts';

/** What an input turned out to hold. Diagnostics are placed in its text, or else in its bytes. */
export type Reading =
  /** If it was `imported`, the diagnostics are placed in `source`, at the comments on them. */
  | { kind: 'module'; source: string; diagnostics: Diagnostic[]; imported?: Imported }
  | { kind: 'refused'; diagnostics: Diagnostic[] }
  /** `moduleSource` is there if the bytes are an encoded module, and `xml` in place of an input. */
  | { kind: 'capture'; input: string | Uint8Array; moduleSource?: string; xml?: string }
  | { kind: 'codepages'; text: string }
  | { kind: 'backup'; backup: Record<string, unknown> };

export interface Reader {
  readonly holds: Exclude<Reading['kind'], 'refused'>;
  /** A quick look, which loads nothing. */
  matches(input: Input): boolean;
  /** Null leaves the input to the rows below: a closer look has shown it to be something else. */
  read(input: Input): Reading | null | Promise<Reading | null>;
}

/** `content` is null if there is an error. Diagnostics are placed in the module's text. */
export interface Written {
  readonly content: string | Uint8Array | null;
  readonly diagnostics: Diagnostic[];
}

export interface WriteOptions extends Pick<CompileOptions, 'components'> {
  /** What to call a module that has no title. */
  readonly name?: string;
  /** For print: whether to give the answers, and the number that fixes the draw and the shuffle. */
  readonly isKey?: boolean;
  readonly variant?: number;
  /** Told how much of a long export is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface Writer {
  readonly extension: string;
  write(source: string, options: WriteOptions): Promise<Written>;
}

export interface Format {
  readonly id: string;
  readonly reader?: Reader;
  readonly writer?: Writer;
}

export function refused(rule: string, message: string): Reading {
  return { kind: 'refused', diagnostics: [unplaced(rule, 'error', message)] };
}

/** Reads a module from an input's text. What had to be guessed about its encoding is told first. */
export function moduleFromText(
  input: Input,
  convert: (text: string) => { xml: string | null; diagnostics: Diagnostic[] },
): Reading {
  const { text, diagnostics: ofEncoding } = input.decoded;
  if (text === null) return { kind: 'refused', diagnostics: ofEncoding };
  const { xml, diagnostics: ofContent } = convert(text);
  const diagnostics = [...ofEncoding, ...ofContent];
  return xml === null
    ? { kind: 'refused', diagnostics }
    : { kind: 'module', source: xml, diagnostics };
}
