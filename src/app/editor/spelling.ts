// The browser's spell check, for what learners will read and nothing else.

import { syntaxTree } from '@codemirror/language';
import type { EditorState, Extension, Range } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view';
import { TEXT_ELEMENTS } from '../../oboxml/assist/text-elements.ts';
import { elementName, type SyntaxNode } from './syntax.ts';

const CODE_ELEMENTS = new Set(['pre', 'code', 'latex', 'Code']);
const PROSE_ATTRIBUTE = /^(?:title|alt|label|citation|message|(?:in)?correctLabels)\s*=/;
/** Longer text is not looked at to see whether it is only white space. */
const LONGEST_LAYOUT = 200;

const unchecked = Decoration.mark({ attributes: { spellcheck: 'false' } });

function isProse(state: EditorState, { name, parent, from, to }: SyntaxNode): boolean {
  if (name === 'AttributeValue') return PROSE_ATTRIBUTE.test(state.sliceDoc(parent?.from, from));
  if (to - from < LONGEST_LAYOUT && state.sliceDoc(from, to).trim() === '') return false;
  const around: string[] = [];
  for (let element = parent; element?.name === 'Element'; element = element.parent) {
    around.push(elementName(state, element));
  }
  return (
    around.some((each) => TEXT_ELEMENTS.has(each)) &&
    !around.some((each) => CODE_ELEMENTS.has(each))
  );
}

/** Firefox checks nothing unless the whole editor is checked, so it is the markup that is marked. */
function markupIn({ state, visibleRanges }: EditorView): DecorationSet {
  const marks: Range<Decoration>[] = [];
  for (const { from, to } of visibleRanges) {
    let start = from;
    syntaxTree(state).iterate({
      from,
      to,
      enter(node) {
        const mayBeProse = node.name === 'Text' || node.name === 'AttributeValue';
        if (!mayBeProse || !isProse(state, node.node)) return;
        if (start < node.from) marks.push(unchecked.range(start, node.from));
        start = node.to;
      },
    });
    if (start < to) marks.push(unchecked.range(start, to));
  }
  return Decoration.set(marks, true);
}

const markMarkup = ViewPlugin.define(
  (view) => ({
    marks: markupIn(view),
    update({ viewportChanged, docChanged, startState, state }) {
      const isNewTree = syntaxTree(startState) !== syntaxTree(state);
      if (docChanged || viewportChanged || isNewTree) this.marks = markupIn(view);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export const spelling: Extension = [
  EditorView.contentAttributes.of({ spellcheck: 'true' }),
  markMarkup,
];
