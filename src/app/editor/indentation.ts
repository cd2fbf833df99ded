import { insertNewline } from '@codemirror/commands';
import { getIndentUnit, indentOnInput, indentService, indentUnit } from '@codemirror/language';
import { countColumn, EditorState, type Extension, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import type { Range } from '../../base/diagnostic.ts';
import { keepsWhiteSpace } from './syntax.ts';

const SAMPLE_LENGTH = 2000;
const DEEPEST_HANGING = 24;

/** A document goes on as it began: with tabs, four spaces or two. */
function detectUnit(doc: Text): string {
  return /^(\t| {4}| {2})[ \t]*</m.exec(doc.sliceString(0, SAMPLE_LENGTH))?.[1] ?? '  ';
}

/** Learners see the white space in text, so none is added there. */
const leaveTextAlone = [
  indentService.of(({ state }, position) => (keepsWhiteSpace(state, position) ? null : undefined)),
  keymap.of([
    {
      key: 'Enter',
      run: (view) =>
        keepsWhiteSpace(view.state, view.state.selection.main.from) && insertNewline(view),
    },
  ]),
];

/** The indentation that Enter has just added, for as long as only white space follows it. */
const addedIndentation = StateField.define<Range | null>({
  create: () => null,
  update(added, transaction) {
    if (!transaction.docChanged && !transaction.selection) return added;
    const { head } = transaction.newSelection.main;
    const { from } = transaction.newDoc.lineAt(head);
    const isBlank =
      head - from < SAMPLE_LENGTH && !transaction.newDoc.sliceString(from, head).trim();
    if (!isBlank || !transaction.isUserEvent('input')) return null;
    const isNewLine = transaction.newDoc.lines > transaction.startState.doc.lines;
    return isNewLine ? { from, to: head } : added;
  },
});

/** Someone who types a line's whole indentation does not want it twice. */
const preferTypedIndentation = EditorView.inputHandler.of((view, from, to, text) => {
  const { state } = view;
  const added = state.field(addedIndentation);
  if (!added || view.composing || from <= added.to || text.trim() === '') return false;
  const width = (start: number, end: number): number =>
    countColumn(state.sliceDoc(start, end), state.tabSize);
  if (width(added.to, from) < width(added.from, added.to) - getIndentUnit(state)) return false;
  view.dispatch({
    changes: [added, { from, to, insert: text }],
    selection: { anchor: from + text.length - (added.to - added.from) },
    userEvent: 'input.type',
    scrollIntoView: true,
  });
  return true;
});

/** A long line wraps under its own first character, which keeps the nesting readable. */
const hangingLines = EditorView.decorations.of(({ state, visibleRanges }) => {
  const lines = new Map<number, number>();
  for (const { from, to } of visibleRanges) {
    for (let position = from; position <= to;) {
      const line = state.doc.lineAt(position);
      const columns = countColumn(/^\s*/.exec(line.text)?.[0] ?? '', state.tabSize);
      lines.set(line.from, Math.min(columns, DEEPEST_HANGING));
      position = line.to + 1;
    }
  }
  const hang = (columns: number): Decoration =>
    Decoration.line({ attributes: { style: `--hanging: ${columns}ch` } });
  return Decoration.set([...lines].map(([from, columns]) => hang(columns).range(from)));
});

export const indentation: Extension = [
  EditorState.tabSize.of(2),
  indentUnit.compute(['doc'], ({ doc }) => detectUnit(doc)),
  indentOnInput(),
  leaveTextAlone,
  addedIndentation,
  preferTypedIndentation,
  EditorView.lineWrapping,
  hangingLines,
];
