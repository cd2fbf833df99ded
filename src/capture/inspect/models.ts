// What the inspector's views draw. Everything is addressed by byte offset, which outlives the worker.
import type { Envelope } from '../envelopes/envelope.ts';
import type { FormName } from '../bytes/form-titles.ts';
import type { Diagnostic, Range } from '../../base/diagnostic.ts';

/** The groups of tokens that share a colour. */
export type ByteKind =
  | 'header'
  | 'table'
  | 'switch'
  | 'tag'
  | 'attribute'
  | 'text'
  | 'opaque'
  | 'other'
  | 'end'
  | 'unread';

/** `from` and `to` are those of the token that the byte belongs to. */
export interface ByteCell extends Range {
  readonly value: number;
  readonly kind: ByteKind;
}

/** Its range is the row's own bytes: an element's start, or all of one that holds only text. */
export interface TreeRow extends Range {
  /** Where its last child ends. */
  readonly end: number;
  readonly depth: number;
  readonly kind: ByteKind;
  readonly name: string;
  readonly attributes: readonly { readonly name: string; readonly value: string }[];
  readonly value: string;
  /** A namespace, a size, or that the element is never closed. */
  readonly note: string;
  readonly isFaulty: boolean;
  /** Undefined for a row without children. */
  readonly isExpanded: boolean | undefined;
}

export interface TokenRow extends Range {
  readonly kind: ByteKind;
  /** The first few bytes. */
  readonly hex: string;
  readonly explanation: string;
}

export interface Selection {
  /** The byte that the cursor is on. */
  readonly offset: number;
  readonly token: Range;
  /** All the bytes of the element, or other row of the tree, that the token belongs to. */
  readonly node: Range;
  readonly kind: ByteKind;
  readonly explanation: string;
  /** The bits of a tag byte, as Wireshark lays them out. */
  readonly bits: readonly { readonly pattern: string; readonly meaning: string }[];
  /** From the root down. */
  readonly path: readonly { readonly name: string; readonly offset: number }[];
  readonly treeRow: number;
  readonly tokenRow: number;
  /** The string-table bytes that the token refers to. */
  readonly entry?: Range;
  readonly content?: Content;
}

/** The ways to show a string or opaque data, each cut to a length that can be read. */
export interface Content {
  readonly text: string;
  /** The text is only the bytes read in the document's charset, come what may. */
  readonly isBinary: boolean;
  readonly hex: string;
  /** The XML of a WBXML document that the data holds, and where its bytes are. */
  readonly nested?: Range & { readonly xml: string };
}

export interface PlacedDiagnostic extends Diagnostic {
  /** What `from` and `to` count in. */
  readonly source: 'input' | 'codepages' | 'xml' | 'bytes';
  readonly place: string;
}

export interface Summary {
  readonly size: number;
  readonly tokenRows: number;
  readonly treeRows: number;
  /** The byte at which decoding stopped. At `size` if the document is cut short. */
  readonly fault?: number;
}

export interface CaptureSummary extends Summary {
  readonly problems: readonly PlacedDiagnostic[];
  readonly form: FormName | 'unknown';
  /** What was found without a choice of the user's, such as "Declared: SyncML 1.2". */
  readonly language?: string;
  readonly envelopes: readonly Envelope[];
  /** What the text box shows of a file that is small enough for it. */
  readonly fileText?: string;
  /** The bytes of the edited XML, if it could be encoded. */
  readonly encoded?: EncodedXml;
}

export interface EncodedXml {
  readonly bytes: Uint8Array;
  /** The id of their language, if the bytes alone would be taken for another. */
  readonly language?: string;
}

export interface ModuleSummary extends Summary {
  /** The text cannot be encoded, so these are the bytes of the last version that could. */
  readonly isStale: boolean;
}

export interface SearchResult {
  readonly total: number;
  /** The search stopped at `total`. */
  readonly hasMore: boolean;
  /** Counted from 1. */
  readonly position: number;
  readonly offset?: number;
}

export interface ShownText {
  readonly text: string;
  /** False if this is only the start of a very long text. */
  readonly isWhole: boolean;
}

export type ExportFormat = 'hex' | 'base64' | 'c' | 'xml' | 'json';

/** A text box takes seconds to lay out a few megabytes, so longer input is held outside it. */
export const LONGEST_EDITABLE_INPUT = 200_000;
