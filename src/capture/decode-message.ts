import { decode, type DecodeOptions, type DecodeResult } from '../module-wbxml/index.ts';
import type { CapturedMessage } from './message.ts';

/** What the user has chosen about how to read bodies. */
export type Vocabulary = Omit<DecodeOptions, 'mime'>;

/** Decodes a body with what its envelopes say of it. What the user has chosen comes first. */
export function decodeMessage(
  { bytes, mimeType = '', charset }: Pick<CapturedMessage, 'bytes' | 'mimeType' | 'charset'>,
  vocabulary: Vocabulary = {},
): DecodeResult {
  const mime = charset ? `${mimeType}; charset=${charset}` : mimeType;
  return decode(bytes ?? new Uint8Array(0), { mime, ...vocabulary });
}
