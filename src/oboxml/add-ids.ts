import type { Element } from '@xmldom/xmldom';
import type { Edit } from '../base/diagnostic.ts';
import { attributeOf, childElements, spanOf } from '../xml/spans.ts';
import { nameRange, valueRange } from '../xml/tokens.ts';
import { readTree } from './compile/page.ts';
import { randomId } from './compile/random-id.ts';
import { findElement } from './schema/index.ts';

/** Obojobo drops an id from these, and so would draw a portability warning. */
const LOSES_ITS_ID = new Set(['ul', 'ol', 'table', 'figure', 'extension']);

function takesId(element: Element): boolean {
  const isFigurePart =
    element.tagName === 'img' && /figure$/i.test(element.parentNode?.nodeName ?? '');
  const isComponent = findElement(element.tagName)?.component !== undefined;
  return isComponent && !isFigurePart && !LOSES_ITS_ID.has(element.tagName);
}

function idEdit(element: Element): Edit | null {
  const id = attributeOf(element, 'id');
  if (id) return id.value === '' ? { ...valueRange(id), insert: randomId() } : null;
  const { to } = nameRange(spanOf(element).startTag);
  return { from: to, to, insert: ` id="${randomId()}"` };
}

/** The edits that give a random id to each component of a source that compiles and has none. */
export function addIds(source: string): Edit[] {
  const edits: Edit[] = [];
  function visit(element: Element): void {
    const edit = takesId(element) ? idEdit(element) : null;
    if (edit) edits.push(edit);
    // Inside an edX question, `p` and `img` are HTML.
    if (element.tagName !== 'extension') childElements(element).forEach(visit);
  }
  childElements(readTree(source).document).forEach(visit);
  return edits;
}
