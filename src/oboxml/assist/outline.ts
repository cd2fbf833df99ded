import type { Range } from '../../base/diagnostic.ts';
import { topOf, type SourceElement } from './element.ts';
import { labelOf } from './labels.ts';
import type { SourceTree } from './tree.ts';

type OutlineKind = 'Page' | 'Question' | 'Question bank' | 'Assessment' | 'Score page';

export interface OutlineEntry extends Range {
  readonly kind: OutlineKind;
  readonly label: string;
  /** How many entries it stands inside. */
  readonly depth: number;
}

const KINDS = new Map<string | undefined, OutlineKind>([
  ['Page', 'Page'],
  ['Question', 'Question'],
  ['extension', 'Question'],
  ['QuestionBank', 'Question bank'],
  ['Assessment', 'Assessment'],
  ['scoreAction', 'Score page'],
]);

/** Entries whose own pages are part of them, and so are not listed. */
const LEAVES: readonly OutlineKind[] = ['Question', 'Score page'];

/** The pages, questions, banks and assessments of a document, in order. */
export function outline(tree: SourceTree): OutlineEntry[] {
  const entries: OutlineEntry[] = [];

  function visit(parent: SourceElement, depth: number): void {
    const counts = new Map<OutlineKind, number>();
    for (const element of parent.children()) {
      const kind = KINDS.get(element.schema?.name);
      if (!kind) {
        // A tag that is still being typed seems to hold all that follows it.
        if (!element.shape.extent || leadsToEntries(element)) visit(element, depth);
        continue;
      }
      const number = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, number);
      const label = labelOf(element) || plainLabel(element, kind, number);
      entries.push({ kind, label, depth, from: element.from, to: element.to });
      if (!LEAVES.includes(kind)) visit(element, depth + 1);
      else if (!element.hasEndTag) visit(element, depth);
    }
  }

  visit(topOf(tree), 0);
  return entries;
}

function leadsToEntries({ schema }: SourceElement): boolean {
  return !schema || /^(ObojoboDraftDoc|Module|Content|scoreActions)$/.test(schema.name);
}

function plainLabel(element: SourceElement, kind: OutlineKind, number: number): string {
  if (kind === 'Score page') {
    const value = (name: string): string => element.attribute(name)?.value ?? '';
    return `Score ${value('for') || `[${value('from')},${value('to')}]`}`;
  }
  if (kind === 'Page' && element.parent?.schema?.name === 'Assessment') return 'Opening page';
  return kind === 'Page' || kind === 'Question' ? `${kind} ${number}` : kind;
}
