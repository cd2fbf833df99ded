import lzString from 'lz-string';
import { createLink } from '../index.ts';

/** The length of a module's fragment, as a share of what lz-string makes of the same text. */
export function shareOfLzString(source: string) {
  const fragment = new URL(createLink({ kind: 'module', source }).link!).hash.slice(1);
  return fragment.length / lzString.compressToEncodedURIComponent(source).length;
}
