import type { Diagnostic } from '../../base/diagnostic.ts';
import { removeMarkup, replace } from '../../xml/edits.ts';
import type { Extent } from '../../xml/parse.ts';
import { type ReadOptions, readXml, type XmlTree } from '../../xml/read.ts';
import { spanOf } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import type { DraftNode } from '../draft.ts';
import { UNSHOWN_MARKUP } from './code-samples.ts';
import { Context, type Settings } from './context.ts';
import { holdsText } from './names.ts';
import { compileNode } from './nodes.ts';
import type { Origins } from './origins.ts';
import { warnOfSkipped } from './structure.ts';

/** A page compiled from its own text. All ranges count from its start, so it can be moved. */
export interface CompiledPage {
  readonly text: string;
  /** Whether it was compiled as the page of a `solution` or a `scoreAction`. */
  readonly isNested: boolean;
  readonly node: DraftNode | null;
  readonly diagnostics: readonly Diagnostic[];
  readonly ids: readonly Attribute[];
  readonly implied: number;
  /** Null unless all of the text is one well-formed element. */
  readonly extent: Extent | null;
}

/** Where a page stands in a document, and what it compiled to there. */
export interface PlacedPage extends Extent {
  readonly compiled?: CompiledPage;
}

/** Spelt out, since spreading each of a thousand pages shows in the time of a keystroke. */
export function placePage(extent: Extent, offset: number, compiled?: CompiledPage): PlacedPage {
  const { from, to, elements, depth } = extent;
  return { from: from + offset, to: to + offset, elements, depth, compiled };
}

/** Reads as much of a tree as compiling and checking need. */
export function readTree(source: string, skip?: ReadOptions['skip']): XmlTree {
  return readXml(source, { skip, holdsText });
}

/** Reports what the reader found in text that is known to be well-formed. */
export function reportTree({ document, skipped, diagnostics }: XmlTree, context: Context): void {
  for (const diagnostic of diagnostics) context.add(diagnostic);
  const root = document.documentElement;
  for (const token of skipped) {
    const isInside = root && spanOf(root).from < token.from && token.to < spanOf(root).to;
    if (isInside && /^\s*html/i.test(token.value)) {
      context.corrected('skipped-markup', token, UNSHOWN_MARKUP);
      continue;
    }
    const lineEnds = context.textOf(token).replace(/[^\n\r]/g, '');
    const removal =
      token.kind === 'text' ? replace(token, lineEnds) : removeMarkup(context.source, token);
    warnOfSkipped(token, [removal], context);
  }
}

export function compilePage(
  text: string,
  isNested: boolean,
  settings: Settings,
  origins?: Origins,
): CompiledPage {
  const context = new Context(text, settings, { compileNode, origins });
  context.isNested = isNested;
  const tree = readTree(text);
  reportTree(tree, context);
  const root = tree.document.documentElement;
  const node = root && tree.diagnostics.length === 0 ? context.compileNode(root) : null;
  const { problems, ids, implied } = context;
  const extent =
    tree.diagnostics.length === 0 && tree.extent?.to === text.length ? tree.extent : null;
  return { text, isNested, node, diagnostics: problems.list, ids, implied, extent };
}
