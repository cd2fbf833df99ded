import type { VocabularyOptions } from '../wbxml/options.ts';
import { readBytes, type ReadBytesOptions } from './bytes/index.ts';
import type { Capture } from './message.ts';

export { decodeMessage } from './decode-message.ts';

export interface CaptureOptions extends ReadBytesOptions {
  readonly vocabulary?: VocabularyOptions;
  /** Hears how much of a long input is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** Finds the messages of whatever was pasted or opened. */
export function readCapture(input: string | Uint8Array, options: CaptureOptions = {}): Capture {
  const { form, text, diagnostics, ...body } = readBytes(input, options);
  const message = { ...body, place: '', outcome: '', failures: [], diagnostics: [] };
  const messages = body.bytes ? [{ ...message, size: body.bytes.length }] : [];
  return { messages, form, text, summary: '', remarks: [], diagnostics };
}
