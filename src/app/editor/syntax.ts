// What typing needs to know at once, read from CodeMirror's own syntax tree.

import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { TEXT_ELEMENTS } from '../../oboxml/assist/text-elements.ts';

export type SyntaxNode = ReturnType<typeof syntaxTree>['topNode'];

const VERBATIM = new Set(['AttributeValue', 'Comment', 'Cdata']);

/** The node that ends at or holds a position, and those around it, innermost first. */
export function nodesAround(state: EditorState, position: number): SyntaxNode[] {
  const nodes = [];
  let node: SyntaxNode | null = syntaxTree(state).resolveInner(position, -1);
  for (; node; node = node.parent) nodes.push(node);
  return nodes;
}

export function elementName(state: EditorState, element: SyntaxNode): string {
  const name = element.firstChild?.getChild('TagName');
  return name ? state.sliceDoc(name.from, name.to) : '';
}

/** The elements that have a position between their tags, innermost first. */
export function elementsAround(state: EditorState, position: number): SyntaxNode[] {
  return nodesAround(state, position).filter(({ firstChild, lastChild }) => {
    const isPastEnd = lastChild?.name === 'CloseTag' && position > lastChild.from;
    return firstChild?.name === 'OpenTag' && firstChild.to <= position && !isPastEnd;
  });
}

export function isInText(state: EditorState, position: number): boolean {
  const names = elementsAround(state, position).map((element) => elementName(state, element));
  return names.some((name) => TEXT_ELEMENTS.has(name));
}

/** Whether white space at a position is the author's own, and not layout. */
export function keepsWhiteSpace(state: EditorState, position: number): boolean {
  const isVerbatim = ({ name, to }: SyntaxNode): boolean => VERBATIM.has(name) && position < to;
  return nodesAround(state, position).some(isVerbatim) || isInText(state, position);
}
