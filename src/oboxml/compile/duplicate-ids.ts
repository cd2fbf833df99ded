import { replaceValue } from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { makeFix } from '../problems.ts';
import { type Context, diagnose } from './context.ts';

const ASSESSMENT_TAG = /^<(?:ObojoboDraft\.Sections\.)?Assessment\s/;

/** The `id` attributes of a page, or of the document around its pages. */
export interface IdGroup {
  readonly ids: readonly Attribute[];
  /** Where the attributes' ranges count from. */
  readonly offset: number;
}

/** Notes each later holder of an id that is used more than once. */
export function noteDuplicateIds(groups: readonly IdGroup[], context: Context): void {
  const firstUses = new Map<string, number>();
  let count = 0;
  for (const { ids, offset } of groups) {
    count += ids.length;
    for (const { value, from } of ids) {
      firstUses.set(value, Math.min(firstUses.get(value) ?? Infinity, offset + from));
    }
  }
  if (firstUses.size === count) return;

  const lastSuffixes = new Map<string, number>();
  const unusedId = (id: string): string => {
    let suffix = (lastSuffixes.get(id) ?? 1) + 1;
    while (firstUses.has(`${id}-${suffix}`)) suffix++;
    lastSuffixes.set(id, suffix);
    return `${id}-${suffix}`;
  };
  for (const { ids, offset } of groups) {
    for (const id of ids) {
      if (context.problems.isFull('duplicate-id', 'info')) return;
      if (firstUses.get(id.value) === offset + id.from) continue;
      const message = `The id "${excerpt(id.value)}" is used earlier too. Obojobo refuses to save the module, or shows one component in place of the other.`;
      const unused = unusedId(id.value);
      // Renaming an Assessment would leave it without its start button, so that is the author's job.
      const tagFrom = context.source.lastIndexOf('<', offset + id.from);
      const fix = ASSESSMENT_TAG.test(context.source.slice(tagFrom))
        ? undefined
        : makeFix(`Change it to "${excerpt(unused)}"`, replaceValue(id, unused));
      context.add(diagnose('duplicate-id', 'info', id, message, fix), offset);
    }
  }
}
