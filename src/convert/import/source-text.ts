import { Unreadable } from '../../base/unreadable.ts';
import type { DecodedText } from '../../xml/decode-text.ts';
import type { Input } from '../input.ts';
import { headOf } from '../sniff.ts';

/** An input's text, with LF for every line end. */
export function sourceText(input: Input): string {
  const { text, diagnostics } = decodedSource(input);
  if (text === null && diagnostics[0]) throw new Unreadable(diagnostics[0]);
  return (text ?? '').replace(/^\uFEFF/, '').replaceAll(/\r\n?/g, '\n');
}

/** Word saves a web page in the code page of its language, and names that in a `meta`. */
export function decodedSource({ bytes, decoded }: Input): DecodedText {
  if (decoded.diagnostics.length === 0) return decoded;
  const label = /<meta[^<>]+charset=["']?(?!["']|utf)([\w-]+)/i.exec(headOf(bytes))?.[1];
  if (!label) return decoded;
  try {
    return { text: new TextDecoder(label).decode(bytes, { stream: true }), diagnostics: [] };
  } catch {
    return decoded;
  }
}
