import type { Element } from '@xmldom/xmldom';
import { renameElement, siblingBreak, wrap } from '../../xml/edits.ts';
import { spanOf } from '../../xml/spans.ts';
import type { DraftNode } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { ELEMENTS, ROOT } from '../schema/index.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { reportMisplaced } from './misplaced.ts';
import { isCapitalised } from './names.ts';
import { childrenOf } from './structure.ts';

/** The one node of a document, from its root element. */
export function compileRoot(root: Element, context: Context): DraftNode | null {
  const at = startTagOf(root);
  const node = context.compileNode(root);
  if (node) {
    const layout = siblingBreak(context.source, at.from);
    const edits = wrap(spanOf(root), `<${ROOT.name}>${layout}`, `${layout}</${ROOT.name}>`);
    const message = `Obojobo takes ${tagOf(root)} for the wrapper, and keeps only its first child. Put it in <${ROOT.name}>.`;
    context.corrected('missing-root', at, message, makeFix(`Put it in <${ROOT.name}>`, edits));
    return node;
  }
  if (root.tagName !== ROOT.name) {
    const message = `The root element should be <${ROOT.name}>, not ${tagOf(root)}.`;
    const fix = makeFix(`Rename to <${ROOT.name}>`, renameElement(root, ROOT.name));
    if (!isCapitalised(root.tagName)) {
      // Renaming a <textGroup> would only leave its items without it.
      context.error('unknown-element', at, message, ELEMENTS.has(root.tagName) ? undefined : fix);
      return null;
    }
    context.note('misspelt-root', at, message, fix);
  }
  return compileOnlyChild(root, context);
}

function compileOnlyChild(root: Element, context: Context): DraftNode | null {
  let first: DraftNode | null = null;
  for (const child of childrenOf(root, context)) {
    const node = context.compileNode(child);
    if (!node) {
      reportMisplaced(child, root, context);
    } else if (first) {
      const message = `${tagOf(root)} holds one component, and Obojobo would drop this second one. Put them all in a <Page> or a <Module>.`;
      context.error('bad-child', startTagOf(child), message);
    }
    first ??= node;
  }
  if (!first && context.errorCount === 0) {
    const message = `${tagOf(root)} is empty. Put a <Module> in it, or any one component.`;
    context.error('missing-child', startTagOf(root), message);
  }
  return first;
}
