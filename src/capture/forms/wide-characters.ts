import type { Diagnostic } from '../../base/diagnostic.ts';

const encoder = new TextEncoder();

export interface WideCharacters {
  encode(character: string): Uint8Array;
  /** The warning that belongs on the first such character. */
  warning(position: number): Diagnostic;
}

/**
 * Characters above ASCII stand for one byte each if the text came from bytes read as Latin-1,
 * which shows in pairs such as "Ã©". Otherwise the bytes were read as UTF-8.
 */
export function wideCharacters(text: string): WideCharacters {
  const isLatin1 = /[\xc2-\xf4][\x80-\xbf]|[\x80-\x9f]/.test(text) && !/[\u0100-\uffff]/.test(text);
  const lost = text.includes('\ufffd')
    ? ' Each "\ufffd" is a byte that a text conversion destroyed.'
    : '';
  const message = `Characters outside ASCII are read as ${isLatin1 ? 'Latin-1' : 'UTF-8'}, which may not give the bytes that were sent.${lost} Capture the bytes as hex or base64 to be sure.`;
  return {
    encode: (character) =>
      isLatin1
        ? Uint8Array.from(character, (unit) => unit.charCodeAt(0))
        : encoder.encode(character),
    warning: (from) => ({
      rule: 'text-as-bytes',
      severity: 'warning',
      message,
      from,
      to: from + 1,
    }),
  };
}
