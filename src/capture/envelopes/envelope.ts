import type { Diagnostic, Severity } from '../../base/diagnostic.ts';

/** Something that was wrapped around the WBXML. */
export interface Envelope {
  readonly kind: 'packet' | 'http' | 'chunked' | 'gzip' | 'deflate' | 'sms' | 'wsp';
  /** A short name, such as "HTTP response". */
  readonly label: string;
  /** What its header says. */
  readonly fields: EnvelopeField[];
}

export interface EnvelopeField {
  readonly name: string;
  readonly value: string;
}

/** What is left once some envelopes are off. */
export interface Opened {
  readonly bytes: Uint8Array | null;
  readonly envelopes: Envelope[];
  readonly diagnostics: Diagnostic[];
  readonly mimeType?: string;
}

/** One kind of envelope. */
export interface EnvelopeRule {
  matches(bytes: Uint8Array): boolean;
  /** Called only with bytes that match. */
  open(bytes: Uint8Array): Opened;
}

/** A position inside an envelope means nothing in the text that was pasted, so it has none. */
export function envelopeProblem(rule: string, severity: Severity, message: string): Diagnostic {
  return { rule, severity, message, from: 0, to: 0 };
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

export function uint16At(bytes: Uint8Array, position: number): number {
  return ((bytes[position] ?? 0) << 8) | (bytes[position + 1] ?? 0);
}
