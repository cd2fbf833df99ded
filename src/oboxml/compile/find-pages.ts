// A "page" here is the unit of reuse: an outermost Page, or a Question in an assessment's bank.

import type { Diagnostic } from '../../base/diagnostic.ts';
import { type Extent, parseXml } from '../../xml/parse.ts';
import type { StartTag } from '../../xml/tokens.ts';
import { componentType } from '../component-types.ts';
import { OBOXML_VOCABULARY } from './vocabulary.ts';

const PAGE_NAMES = new Set(['Page', 'Question', componentType('Page'), componentType('Question')]);

export interface Survey<Known> {
  /** The faults in the XML. */
  readonly diagnostics: Diagnostic[];
  /** The well-formed pages, in order. Those that were known are the same objects. */
  readonly pages: (Known | Extent)[];
}

/** Checks that a document is well-formed, and finds its pages, without building any tree. */
export function findPages<Known extends Extent>(
  source: string,
  known: readonly Known[],
): Survey<Known> {
  const pages: (Known | Extent)[] = [];
  const open: StartTag[] = [];
  const knownAt = extentFinder(known);
  const diagnostics = parseXml(
    source,
    {
      ignoresBlank: true,
      open(tag) {
        open.push(tag);
        return knownAt(tag);
      },
      close(_to, _endTag, extent) {
        const tag = open.pop();
        if (!tag || !extent) return;
        const isPage = PAGE_NAMES.has(tag.name);
        // In edX markup, no name is a component's.
        if (!isPage && tag.name !== 'extension') return;
        while ((pages.at(-1)?.from ?? -1) > tag.from) pages.pop();
        if (isPage) pages.push(knownAt(tag) ?? extent);
      },
    },
    OBOXML_VOCABULARY,
  );
  return { diagnostics, pages };
}

/** Finds the extent that begins at a tag. Both the extents and the tags must come in order. */
export function extentFinder<Known extends Extent>(
  extents: readonly Known[],
): (tag: StartTag) => Known | undefined {
  let next = 0;
  return (tag) => {
    while ((extents[next]?.from ?? Infinity) < tag.from) next++;
    const extent = extents[next];
    return extent?.from === tag.from ? extent : undefined;
  };
}
