// The read-only view of the Draft JSON. It holds the only copy of that text on the page.
import { standardKeymap } from '@codemirror/commands';
import { foldGutter, foldKeymap } from '@codemirror/language';
import { EditorState, RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, keymap, type DecorationSet } from '@codemirror/view';
import type { Edit } from '../../base/diagnostic.ts';
import { editBetween } from '../../base/text-difference.ts';
import type { Lines } from '../../oboxml/json/lines.ts';
import type { LineEdit } from '../../oboxml/json/printer.ts';
import { codeTheme } from '../ui/code-theme.ts';
import { updateEvenUnseen } from '../ui/dispatch.ts';
import { printedJson } from './json-syntax.ts';

/** Marking a whole page or module would tint the pane and tell the eye nothing. */
const MAX_MARKED_LINES = 60;

const CURRENT_LINE = Decoration.line({ class: 'json-current' });
const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? current.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function lineStart(doc: Text, line: number): number {
  return line < doc.lines ? doc.line(line + 1).from : doc.length;
}

type LineListener = (line: number, options: { focus: boolean }) => void;
let onLineChosen: LineListener | undefined;

/** Sets what a click on a line does, and Enter, which also takes the keyboard along. */
export function onJsonLineChosen(listener: LineListener): void {
  onLineChosen = listener;
}

function chooseLine({ state }: EditorView, focus: boolean): boolean {
  const { empty, head } = state.selection.main;
  if (empty) onLineChosen?.(state.doc.lineAt(head).number - 1, { focus });
  return empty;
}

/**
 * There is no click event if the press redraws what is under the pointer, as it does a match of the
 * search. The view moves its cursor after this listener, hence the wait.
 */
function chooseOnRelease({ button }: MouseEvent, view: EditorView): void {
  if (button === 0 && view.hasFocus) setTimeout(() => chooseLine(view, false));
}

export const jsonView = new EditorView({
  dispatchTransactions: updateEvenUnseen,
  extensions: [
    codeTheme,
    printedJson,
    marks,
    foldGutter(),
    keymap.of([
      { key: 'Enter', run: (view) => chooseLine(view, true) },
      ...standardKeymap,
      ...foldKeymap,
    ]),
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({
      'aria-label': 'Compiled module',
      inputmode: 'none',
      tabindex: '0',
    }),
    EditorView.domEventObservers({ mouseup: chooseOnRelease }),
    EditorView.theme({
      // Every line is laid out again when the longest one grows, so the width goes up in steps.
      '.cm-content': { minWidth: 'calc-size(max-content, round(up, size, 12ch))' },
      '[aria-busy=true] & .cm-scroller': { opacity: 0 },
      '.json-current': {
        background: 'var(--current-line)',
        boxShadow: 'inset 2px 0 var(--accent)',
      },
    }),
  ],
});

function changeFor(doc: Text, { from, to, text }: LineEdit): Edit {
  const start = lineStart(doc, from);
  const end = lineStart(doc, to);
  if (to - from !== 1) return { from: start, to: end, insert: text };
  // A key changes part of one line. Replacing all of it would draw it anew, without its mark.
  const edit = editBetween(doc.sliceString(start, end), text);
  return { from: start + edit.from, to: start + edit.to, insert: edit.insert };
}

export function editJson(edits: readonly LineEdit[]): void {
  if (edits.length === 0) return;
  jsonView.dispatch({ changes: edits.map((edit) => changeFor(jsonView.state.doc, edit)) });
}

export function clearJson(): void {
  editJson([{ from: 0, to: Infinity, text: '' }]);
}

/** Marks the lines that the editor's cursor is on, and scrolls to them unless the user is here. */
export function markJsonLines(lines: Lines | null): void {
  const { doc } = jsonView.state;
  const { from, to } = lines ?? { from: 0, to: 0 };
  const count = to - from > MAX_MARKED_LINES ? 1 : to - from;
  const starts = Array.from({ length: count }, (_, index) => lineStart(doc, from + index));
  const marked = Decoration.set(starts.map((at) => CURRENT_LINE.range(at)));
  const start = lineStart(doc, from);

  // Most keystrokes leave the marks where they are.
  const isDrawn = jsonView.viewport.from <= start && start <= jsonView.viewport.to;
  if (isDrawn && RangeSet.eq([marked], [jsonView.state.field(marks)])) return;

  const effects: StateEffect<unknown>[] = [setMarks.of(marked)];
  if (lines && !jsonView.hasFocus) {
    const yMargin = jsonView.scrollDOM.clientHeight / 3;
    effects.push(EditorView.scrollIntoView(start, { y: 'nearest', yMargin }));
  }
  jsonView.dispatch({ effects });
}
