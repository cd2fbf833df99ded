import type { Diagnostic } from '../../base/diagnostic.ts';

/** Something that was wrapped around the WBXML. */
export interface Envelope {
  readonly kind:
    | 'packet'
    | 'http'
    | 'chunked'
    | 'gzip'
    | 'deflate'
    | 'multipart'
    | 'sms'
    | 'wsp'
    | 'log';
  /** A short name, such as "HTTP response". */
  readonly label: string;
  /** What its header says. */
  readonly fields: EnvelopeField[];
}

export interface EnvelopeField {
  readonly name: string;
  readonly value: string;
}

export type Direction = 'request' | 'response';

/** What is left once some envelopes are off. */
export interface Opened {
  readonly bytes: Uint8Array | null;
  readonly envelopes: Envelope[];
  /** A position inside an envelope means nothing in the text that was pasted, so it is not given. */
  readonly diagnostics: Diagnostic[];
  readonly mimeType?: string;
  readonly charset?: string;
  readonly direction?: Direction;
  readonly httpStatus?: number;
}

/** One kind of envelope. */
export interface EnvelopeRule {
  matches(bytes: Uint8Array): boolean;
  /** Called only with bytes that match. */
  open(bytes: Uint8Array): Opened;
}

/** Bytes with nothing known about them. */
export function bare(bytes: Uint8Array | null, ...diagnostics: Diagnostic[]): Opened {
  return { bytes, envelopes: [], diagnostics };
}

/** The result of opening `inner`, which was inside `outer`. */
export function nest(outer: Opened, inner: Opened): Opened {
  return {
    ...outer,
    ...inner,
    envelopes: [...outer.envelopes, ...inner.envelopes],
    diagnostics: [...outer.diagnostics, ...inner.diagnostics],
  };
}

/** The value of the first field with this name, which is given in lower case. */
export function fieldOf(fields: readonly EnvelopeField[], name: string): string | undefined {
  return fields.find(
    (field) => field.name.length === name.length && field.name.toLowerCase() === name,
  )?.value;
}
