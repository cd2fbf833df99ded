// A terminal's colour codes may stand between the digits of a group, so unlike other decoration
// they cannot become spaces. They are taken out, and positions are counted back afterwards.
import type { Range } from '../../base/diagnostic.ts';

// oxlint-disable-next-line no-control-regex -- every code starts with the escape character
const COLOUR_CODE = /\x1b(?:\[[\d;:]{0,40}[mK]|\(B)/g;
// oxlint-disable-next-line no-control-regex -- these give away bytes that were pasted as they are
const RAW_BYTE = /[\0-\x04]/;

/** In raw bytes, what looks like a colour code is data. */
export function removeColourCodes(text: string): string {
  return text.includes('\x1b') && !RAW_BYTE.test(text) ? text.replace(COLOUR_CODE, '') : text;
}

/** Where a range of the text without its codes is in the text with them. */
export function rangeWithColourCodes(coloured: string, range: Range): Range {
  let { from, to } = range;
  for (const { index, 0: code } of coloured.matchAll(COLOUR_CODE)) {
    if (index >= to) break;
    if (index <= from) from += code.length;
    to += code.length;
  }
  return { from, to };
}
