import { applyEdits } from '../../../base/diagnostic.ts';
import type { Insertion } from '../insert.ts';
import { readTree } from '../tree.ts';

/** Reads text in which ‸ marks the cursor. */
export function withCursor(marked: string) {
  const source = marked.replace('‸', '');
  return { source, tree: readTree(source), cursor: marked.indexOf('‸') };
}

/** The text once an editor has written a template into it, with its fields left as they are. */
export function write(source: string, { from, to, template }: Insertion): string {
  const line = source.slice(0, from).split('\n').at(-1)!;
  const insert = template
    .replace(/\$\{\d+(?::(.*?))?\}/g, '$1')
    .replaceAll('\n', `\n${/^\s*/.exec(line)![0]}`)
    .replaceAll('\t', '  ');
  return applyEdits(source, [{ from, to, insert }]);
}
