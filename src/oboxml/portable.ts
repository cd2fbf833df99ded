import { applyEdits, type Edit, type Fix } from '../base/diagnostic.ts';
import { type TextInput, asText } from '../xml/decode-text.ts';
import { joinEdits, replace } from '../xml/edits.ts';
import { compileDocument } from './compile/document.ts';
import { findPages } from './compile/find-pages.ts';
import { pageSupplier } from './compile/reuse.ts';
import { shift } from './problems.ts';
import type { Rule } from './rules.ts';
import { type CompileOptions, settingsFor } from './session.ts';

/** Each round mends one level of nesting or half of a chain, so this many is never reached. */
const MOST_ROUNDS = 300;

/**
 * The edits that give every correction its portable spelling, so that Obojobo reads the document
 * as we do. Their offsets are in `source`. What has no such spelling stays as it is.
 */
export function makePortable(source: TextInput, options: CompileOptions = {}): Edit[] {
  return portableEdits(asText(source).text ?? '', options);
}

/** The same, but for the corrections under the rule `except`. */
export function portableEdits(source: string, options: CompileOptions, except?: Rule): Edit[] {
  let text = source;
  let edits: Edit[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = compatibleEdits(portableFixes(text, options, except), text.length);
    const nextText = applyEdits(text, next);
    if (nextText === text) break;
    edits = compose(edits, next, text);
    text = nextText;
  }
  return edits;
}

function portableFixes(source: string, { components }: CompileOptions, except?: Rule): Set<Fix> {
  const settings = { ...settingsFor({ components }), mostPerRule: Infinity };
  const { diagnostics: faults, pages } = findPages(source, []);
  if (faults.length > 0) return new Set();
  const supply = pageSupplier(source, pages, [], settings);
  const { diagnostics } = compileDocument(source, pages, supply, settings);
  const corrections = diagnostics.filter(({ portability, rule }) => portability && rule !== except);
  return new Set(corrections.flatMap(({ fix }) => fix ?? []));
}

/**
 * The edits of as many fixes as keep clear of one another. The rest wait for the next round, since
 * a fix that rewrites a table counts on all that lies between its edits.
 */
function compatibleEdits(fixes: Iterable<Fix>, length: number): Edit[] {
  const isTaken = new Uint8Array(length + 1);
  const chosen: Edit[] = [];
  for (const { edits } of fixes) {
    const covered = isTaken.subarray(edits[0]?.from ?? 0, (edits.at(-1)?.to ?? -1) + 1);
    if (covered.includes(1)) continue;
    covered.fill(1);
    for (const edit of edits) chosen.push(edit);
  }
  return joinEdits(chosen);
}

/** One list of edits for `first` and then `second`, where `middle` is the text between the two. */
function compose(first: readonly Edit[], second: readonly Edit[], middle: string): Edit[] {
  // Both lists are laid over the middle text. Each cluster of overlapping edits becomes one.
  let growth = 0;
  const earlier = first.map(({ from, to, insert }) => {
    const placed = {
      from: from + growth,
      to: from + growth + insert.length,
      growth: insert.length - (to - from),
    };
    growth += placed.growth;
    return placed;
  });
  const all = [...earlier, ...second].sort((a, b) => a.from - b.from);

  const composed: Edit[] = [];
  let growthBefore = 0;
  for (let index = 0; index < all.length;) {
    const start = all[index]?.from ?? 0;
    const from = start - growthBefore;
    const inner: Edit[] = [];
    let end = start;
    for (let edit = all[index]; edit && edit.from <= end; edit = all[++index]) {
      end = Math.max(end, edit.to);
      if ('growth' in edit) growthBefore += edit.growth;
      else inner.push(replace(shift(edit, -start), edit.insert));
    }
    composed.push({
      from,
      to: end - growthBefore,
      insert: applyEdits(middle.slice(start, end), inner),
    });
  }
  return composed;
}
