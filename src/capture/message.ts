import type { Diagnostic } from '../base/diagnostic.ts';
import type { DecodeResult } from '../module-wbxml/index.ts';
import type { FormName } from './bytes/form-titles.ts';
import type { Direction, Envelope } from './envelopes/envelope.ts';

/** A value which says that something did not work. */
export interface Failure {
  /** The element's local name, or 'HTTP'. */
  element: string;
  value: string;
  meaning: string;
}

/** A request, a response, or a body on its own. */
export interface Message {
  /** The WBXML body, with every envelope off. Null if there is none. */
  bytes: Uint8Array | null;
  direction?: Direction;
  /** From 1, in the order that the requests began. A request and its response share it. */
  exchange?: number;
  /** Milliseconds since 1970. */
  time?: number;
  /** ActiveSync's command, on both messages of an exchange. */
  command?: string;
  /** On a response. */
  httpStatus?: number;
  failures: Failure[];
}

/** A message with all that the command and the inspector know of it. */
export interface CapturedMessage extends Message {
  /** What was taken off, outermost first, each with its headers. */
  envelopes: Envelope[];
  /** What an envelope says of the body: hints for `decode`. */
  mimeType?: string;
  charset?: string;
  /** Where it starts in the file, such as "packet 14" or "line 3". Empty if it is the whole input. */
  place: string;
  /** Of the body, unpacked, also where that is not WBXML. */
  size: number;
  /** How it went, in a few words. Empty if there is nothing to say. */
  outcome: string;
  /** Only in a capture of one message, whose body may be large and is sure to be read next. */
  decoded?: DecodeResult;
  /** Why the body does not decode, if it does not. Its range is in the body. */
  fault?: Diagnostic;
  /** What was in the way of reading it. Their ranges are as for the capture's. */
  diagnostics: Diagnostic[];
}

/** Something that a person would point out about a conversation. */
export interface Remark {
  readonly text: string;
  /** The index of the message that shows it best. */
  readonly message: number;
}

/** Everything that an input holds. */
export interface Capture {
  /** In order of exchange, the request first. None if nothing could be read. */
  readonly messages: CapturedMessage[];
  /** The kind of file, such as "HAR". There is none around a single body. */
  readonly container?: string;
  /** How the bytes are written. */
  readonly form: FormName | 'unknown';
  /** The text that was read: the input itself, or the content of a text file. */
  readonly text?: string;
  /** Such as "8 of 30 exchanges failed". */
  readonly summary: string;
  readonly remarks: Remark[];
  /** About the input as a whole. Their ranges are in `text` if there is one, else byte offsets. */
  readonly diagnostics: Diagnostic[];
}
