import { ByteBuffer } from '../../base/byte-buffer.ts';
import { byteAt, isBlank, isLineBreak, skipDigits, skipWhiteSpace } from './scan.ts';
import { cutMarkAt, cutShort, misfit, standsAlone, type Form, type Reading } from './form.ts';

/** Percent-encoding, alone or as a value in a URL or a form. */
export const percent: Form = { name: 'percent', find, read };

const PLUS = 0x2b;

function find(head: string): number {
  const first = skipWhiteSpace(head, 0);
  if (/^%[\da-f]{2}/i.test(head.slice(first, first + 3))) return first;
  let start = head.search(/%[01][\da-f]/i);
  while (start > 0 && !/[\s="<>]/.test(head.charAt(start - 1))) start--;
  return start;
}

function read(text: string, start: number): Reading {
  const sink = new ByteBuffer();
  const isInLog = !standsAlone(text, start);
  // Encoders that write a space as %20 may leave a plus as it is.
  const plusIsSpace = !text.includes('%20', start);

  let position = start;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (text[position] === '%') {
      const byte = byteAt(text, position + 1);
      if (byte < 0) {
        const fault = skipDigits(text, position + 1);
        if (cutMarkAt(text, fault)) return { bytes: sink.finish(), end: fault, diagnostics: [] };
        if (skipWhiteSpace(text, fault) < text.length) return misfit(text, fault, 'a hex digit');
        const cut = cutShort(position, fault, 'The text ends in the middle of a byte.');
        return { bytes: sink.finish(), end: text.length, diagnostics: [cut] };
      }
      sink.push(byte);
      position += 3;
    } else if (isBlank(code) || isLineBreak(code)) {
      const next = skipWhiteSpace(text, position);
      const isWrapped = /[\r\n]/.test(text.slice(position, next));
      if (isInLog && !(isWrapped && /^\S*%\S*(?:[\r\n]|$)/.test(text.slice(next, next + 200)))) {
        break;
      }
      if (!isWrapped && next < text.length) {
        return misfit(text, position, 'allowed in percent-encoding');
      }
      position = next;
    } else if (isInLog && '&"<>'.includes(text.charAt(position))) {
      break;
    } else if (code > 0x7e) {
      if (cutMarkAt(text, position)) break;
      return misfit(text, position, 'allowed in percent-encoding');
    } else {
      sink.push(code === PLUS && plusIsSpace ? 0x20 : code);
      position++;
    }
  }
  return { bytes: sink.finish(), end: position, diagnostics: [] };
}
