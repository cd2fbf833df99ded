import { decode, type DecodeResult } from '../module-wbxml/index.ts';
import type { VocabularyOptions } from '../wbxml/options.ts';
import type { CapturedMessage } from './message.ts';

/** Decodes a body with what its envelopes say of it. What the user has chosen comes first. */
export function decodeMessage(
  message: Pick<CapturedMessage, 'bytes' | 'mimeType' | 'charset'>,
  vocabulary: VocabularyOptions = {},
): DecodeResult {
  return decode(message.bytes ?? new Uint8Array(0), {
    ...vocabulary,
    charset: vocabulary.charset ?? message.charset,
    mime: message.mimeType,
  });
}
