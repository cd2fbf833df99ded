// What the inspector's views draw. Everything is addressed by byte offset, which outlives the worker.
import type { Diagnostic, Range } from '../../base/diagnostic.ts';
import type { Capture } from '../../permalink/state.ts';
import type { ExplainedValue } from '../../wbxml/meanings/index.ts';
import type { FormName } from '../bytes/index.ts';
import type { ExplainedEnvelope } from '../explain/envelopes.ts';
import type { Difference } from '../compare/compare.ts';
import type { CapturedMessage, Remark } from '../message.ts';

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
  readonly meaning?: ExplainedValue;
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
  /** Those of the element, uncut. */
  readonly attributes: TreeRow['attributes'];
  readonly meaning?: ExplainedValue;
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
  /** What `from` and `to` count in. For `messages`, `from` is the number of one. */
  readonly source: 'input' | 'codepages' | 'xml' | 'bytes' | 'messages';
  readonly place: string;
}

export interface Summary {
  readonly size: number;
  readonly tokenRows: number;
  readonly treeRows: number;
  /** The byte at which decoding stopped. At `size` if the document is cut short. */
  readonly fault?: number;
  /** The text cannot be encoded, so these are the bytes of its last version that could. */
  readonly isStale?: boolean;
}

/** A change of a message's XML. While there is one, it is shown instead of the message. */
export interface XmlEdit {
  readonly editedXml?: string;
  /** The last version of `editedXml` that could be encoded. */
  readonly encoded?: EncodedXml;
}

/** Bytes, with those choices without which they would be misread. */
export interface EncodedXml extends Pick<Capture, 'language' | 'charset' | 'header'> {
  readonly bytes: Uint8Array;
}

/** What the user has put into Inspect and chosen for it. */
export interface CaptureRequest extends Omit<Capture, 'kind'>, XmlEdit {}

/** How a message's body was read. */
export interface Reading {
  readonly isStale: boolean;
  /** The bytes of the edited XML, or of its last version without an error. */
  readonly encoded?: EncodedXml;
  /** What was found without a choice of the user's, such as "Declared: SyncML 1.2". */
  readonly language?: string;
  /** The same for the charset, if it matters. */
  readonly charset?: string;
  /** False also where there are some, but they cannot be read. */
  readonly usesCodepages: boolean;
  /** If the bytes seem to be a body without its header: the languages that fit, best first. */
  readonly headerless?: readonly string[];
}

export interface CaptureSummary extends Omit<Summary, 'isStale'>, Reading {
  readonly problems: readonly PlacedDiagnostic[];
  readonly form: FormName | 'unknown';
  /** The kind of file that holds the messages, such as "HAR". */
  readonly container?: string;
  /** What the text box shows of a file that is small enough for it. */
  readonly fileText?: string;
  readonly message?: ShownMessage;
  /** There if the capture has several messages. */
  readonly conversation?: Conversation;
}

export interface ShownMessage {
  /** From 1. */
  readonly number: number;
  /** Such as "Sync response". Empty if neither is known. */
  readonly title: string;
  readonly hasBody: boolean;
  readonly isFailed: boolean;
  readonly outcome: string;
  readonly envelopes: readonly ExplainedEnvelope[];
  /** Its index in the list of failed exchanges, if it is there. */
  readonly failedRow?: number;
  /** The number of the message that is most worth comparing it with. */
  readonly counterpart?: number;
}

export interface Conversation {
  readonly rows: number;
  /** How many messages belong to an exchange that failed. */
  readonly failedRows: number;
  /** The number of the message that it opens on: the first that failed, if any did. */
  readonly opening: number;
  readonly summary: string;
  readonly remarks: readonly Remark[];
}

export interface MessageRow extends Pick<
  CapturedMessage,
  'direction' | 'exchange' | 'time' | 'command' | 'httpStatus' | 'size' | 'outcome' | 'place'
> {
  readonly number: number;
  readonly isFailed: boolean;
  readonly isDamaged: boolean;
  /** It is the response to the row above. */
  readonly isPaired: boolean;
}

export interface SearchResult {
  readonly total: number;
  /** The search stopped at `total`. */
  readonly hasMore: boolean;
  /** Counted from 1. */
  readonly position: number;
  /** The number of the message that the match is in. */
  readonly message?: number;
  /** A match in a header has none. */
  readonly offset?: number;
  /** A match of bytes has none. */
  readonly excerpt?: Excerpt;
}

export type Excerpt = readonly [before: string, match: string, after: string];

export interface Comparison {
  /** The first ones, with long values cut to where they differ. */
  readonly differences: readonly Difference[];
  readonly total: number;
  /** Why the result is not the whole story, or why there is none. */
  readonly caveats: readonly string[];
  readonly isCompared: boolean;
}

export interface CopyToShare {
  /** The private data in the messages, in words. Empty if there is none. */
  readonly found: string;
  /** The input holds nothing that the redacted copy does not. */
  readonly isHarmless: boolean;
  /** A capture of the messages without it. */
  readonly redacted: string;
  /** The start of what that capture holds, for a person to read. */
  readonly preview: ShownText;
  /** A capture of one exchange as it is. The whole is the input itself. */
  readonly verbatim?: string;
  /** The shown message's number in either. */
  readonly message?: number;
}

export interface ShownText {
  readonly text: string;
  /** False if this is only the start of a very long text. */
  readonly isWhole: boolean;
}

export type ExportFormat = 'hex' | 'base64' | 'c' | 'xml' | 'json';

/** A text box takes seconds to lay out a few megabytes, so longer input is held outside it. */
export const LONGEST_EDITABLE_INPUT = 200_000;
