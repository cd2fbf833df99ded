import { hasBytesAt } from '../../base/bytes.ts';
import { findEnvelope } from './open-envelopes.ts';
import { hasWbxmlHeader } from './wbxml-header.ts';

const UTF_8 = 0x6a;
const GZIP = [0x1f, 0x8b, 0x08];
const HTTP = [0x48, 0x54, 0x54, 0x50];

/** Whether bytes found among other text are worth taking for the capture. */
export function looksLikeCapture(bytes: Uint8Array): boolean {
  return hasWbxmlHeader(bytes) || findEnvelope(bytes) !== undefined;
}

/** The same, but not for a list such as 1, 2, 3, 4, which also starts like WBXML. */
export function isSurelyCapture(bytes: Uint8Array): boolean {
  return namesUtf8(bytes) || findEnvelope(bytes) !== undefined;
}

function namesUtf8(bytes: Uint8Array): boolean {
  return hasWbxmlHeader(bytes) && bytes[0] !== 0 && bytes.subarray(2, 4).includes(UTF_8);
}

/** For a choice between two readings, where both may look like something: 0 for not at all, up to 2. */
export function likeness(bytes: Uint8Array): number {
  if (startsLikeCapture(bytes)) return 2;
  return looksLikeCapture(bytes) ? 1 : 0;
}

/** Stricter than `looksLikeCapture`: hardly any other bytes start like this. */
export function startsLikeCapture(bytes: Uint8Array): boolean {
  const isUtf8Wbxml = hasWbxmlHeader(bytes) && bytes[0] !== 0 && bytes[2] === UTF_8;
  return isUtf8Wbxml || hasBytesAt(bytes, GZIP) || hasBytesAt(bytes, HTTP);
}
