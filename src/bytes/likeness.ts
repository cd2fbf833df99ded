import { findEnvelope } from './envelopes/open-envelopes.ts';
import { hasWbxmlHeader } from './wbxml-header.ts';

/** Whether bytes found among other text are worth taking for the capture. */
export function looksLikeCapture(bytes: Uint8Array): boolean {
  return hasWbxmlHeader(bytes) || findEnvelope(bytes) !== undefined;
}

const SURE_STARTS = [
  [0x1f, 0x8b, 0x08],
  [0x48, 0x54, 0x54, 0x50],
];

/** A stricter test, for a choice between two byte orders, where both may look like something. */
export function startsLikeCapture(bytes: Uint8Array): boolean {
  const isUtf8Wbxml = hasWbxmlHeader(bytes) && bytes[0] !== 0 && bytes[2] === 0x6a;
  return (
    isUtf8Wbxml || SURE_STARTS.some((start) => start.every((byte, index) => bytes[index] === byte))
  );
}
