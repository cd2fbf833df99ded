import { toBase64 } from '../../base/base64.ts';
import { equalBytes } from '../../base/bytes.ts';
import { toXml, type DecodeOptions } from '../../module-wbxml/index.ts';
import { toHexDigits } from '../bytes/write.ts';
import { decodeMessage } from '../decode-message.ts';
import type { CapturedMessage } from '../message.ts';
import { readCapture } from '../read-capture.ts';
import { redact } from '../redact/redact.ts';
import type { CopyToShare, ShownText } from './models.ts';

const LONGEST_PREVIEW = 100_000;

/** `input` is what the messages were read from. */
export function copyOf(
  input: string | Uint8Array,
  messages: readonly CapturedMessage[],
  vocabulary: DecodeOptions,
): CopyToShare {
  const { text, found } = redact(messages, vocabulary);
  const { language, codepages } = vocabulary;
  // The copy is read back, so that the user sees what its reader will.
  const copies = readCapture(text, { vocabulary: { language, codepages } }).messages;
  const onlyBody = copies.length === 1 ? copies[0]?.bytes : null;
  return {
    found,
    isHarmless: onlyBody ? spellsJust(input, onlyBody) : false,
    redacted: text,
    preview: previewOf(copies, { language, codepages }),
  };
}

/** As binary, plain hex or base64. Any other text may have a log's prefix, with a name in it. */
function spellsJust(input: string | Uint8Array, bytes: Uint8Array): boolean {
  if (typeof input !== 'string') return equalBytes(input, bytes);
  const digits = input.replaceAll(/\s/g, '');
  return digits.toUpperCase() === toHexDigits(bytes) || digits === toBase64(bytes);
}

function previewOf(copies: readonly CapturedMessage[], vocabulary: DecodeOptions): ShownText {
  let text = '';
  for (const [index, message] of copies.entries()) {
    if (text.length > LONGEST_PREVIEW) break;
    const { direction, command, envelopes, bytes } = message;
    const title = [`Message ${index + 1}`, command, direction].filter(Boolean).join(' · ');
    const fields = envelopes.flatMap((envelope) => envelope.fields);
    const body = bytes ? toXml(decodeMessage(message, vocabulary).document) : '';
    const lines = [title, ...fields.map(({ name, value }) => `${name}: ${value}`), body];
    text += `${lines.join('\n').replace(/<\?xml .*\n/, '')}\n`;
  }
  return { text: text.slice(0, LONGEST_PREVIEW), isWhole: text.length <= LONGEST_PREVIEW };
}
