import { matchAt, skipDigits, skipMatch } from './scan.ts';
import { misfit, type Form, type Reading } from './form.ts';
import { HexGroups } from './hex-groups.ts';

/** PostgreSQL's `\x03016a00`: one `\x` before all the digits, where a string has one for each byte. */
export const bytea: Form = { name: 'hex', find, read };

const PREFIX = /\\{1,2}x/iy;
const FIRST_ESCAPE = /\\{1,2}[xu\d]/i;
const BYTEA = /(?<![\w\\])\\{1,2}x[\da-f]{8}/iy;
/** A terminal's line break, or psql's, which has a dot on either side. */
const WRAP = /(?:\r?\n|\.\r?\n\.)(?=[\da-f]+ *(?:[\r\n.'"|]|$))/iy;

/** In a string, too, an escape may have digits after it, but hardly the first escape. */
function find(head: string): number {
  const first = head.search(FIRST_ESCAPE);
  return first >= 0 && matchAt(BYTEA, head, first) ? first : -1;
}

function read(text: string, start: number): Reading {
  const groups = new HexGroups(text);
  let end = start;
  for (let from = skipMatch(PREFIX, text, start); from > end; from = skipMatch(WRAP, text, end)) {
    end = skipDigits(text, from);
    groups.add(from, end);
  }
  return /[\w\\]/.test(text.charAt(end)) ? misfit(text, end, 'a hex digit') : groups.finish(end);
}
