import { toXml, type DecodeOptions } from '../../module-wbxml/index.ts';
import type { CapturedMessage } from '../message.ts';
import { decodeMessage, readCapture } from '../read-capture.ts';
import { redact } from '../redact/redact.ts';
import type { CopyToShare, ShownText } from './models.ts';

const LONGEST_PREVIEW = 100_000;

export function copyOf(
  messages: readonly CapturedMessage[],
  vocabulary: DecodeOptions,
): CopyToShare {
  const { text, found } = redact(messages, vocabulary);
  const { language, codepages } = vocabulary;
  return { found, redacted: text, preview: previewOf(text, { language, codepages }) };
}

/** The copy is read back, so that the user sees what its reader will. */
function previewOf(redacted: string, vocabulary: DecodeOptions): ShownText {
  let text = '';
  for (const [index, message] of readCapture(redacted, { vocabulary }).messages.entries()) {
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
