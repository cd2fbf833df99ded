import { applyEdits, type Edit, type Fix } from '../../base/diagnostic.ts';
import { type TextInput, asText } from '../../xml/decode-text.ts';
import { joinEdits, replace } from '../../xml/edits.ts';
import { compileDocument } from '../compile/document.ts';
import { findPages } from '../compile/find-pages.ts';
import { pageSupplier } from '../compile/reuse.ts';
import { shift } from '../problems.ts';
import { type CompileOptions, settingsFor } from '../session.ts';

/** Each round mends one level of nesting or half of a chain, so this many is never reached. */
const MOST_ROUNDS = 300;

/**
 * The edits that give every correction its portable spelling, so that Obojobo reads the document
 * as we do. Their offsets are in `source`. What has no such spelling stays as it is.
 */
export function makePortable(source: TextInput, options: CompileOptions = {}): Edit[] {
  let text = asText(source).text ?? '';
  let edits: Edit[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = compatibleEdits(portableFixes(text, options), text.length);
    const nextText = applyEdits(text, next);
    if (nextText === text) break;
    edits = compose(edits, next, text);
    text = nextText;
  }
  return edits;
}

function portableFixes(source: string, { components }: CompileOptions): Set<Fix> {
  const settings = { ...settingsFor({ components }), mostPerRule: Infinity };
  const { diagnostics: faults, pages } = findPages(source, []);
  if (faults.length > 0) return new Set();
  const supply = pageSupplier(source, pages, [], settings);
  const { diagnostics } = compileDocument(source, pages, supply, settings);
  return new Set(diagnostics.flatMap(({ portability, fix }) => (portability && fix ? [fix] : [])));
}

/** The edits of as many fixes as do not touch one another. The rest wait for the next round. */
function compatibleEdits(fixes: Iterable<Fix>, length: number): Edit[] {
  const isTaken = new Uint8Array(length + 1);
  const chosen: Edit[] = [];
  for (const { edits } of fixes) {
    if (edits.some(({ from, to }) => isTaken.subarray(from, to + 1).includes(1))) continue;
    for (const edit of edits) {
      isTaken.fill(1, edit.from, edit.to + 1);
      chosen.push(edit);
    }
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
