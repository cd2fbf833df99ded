// The one editor. It outlives its pane, and the rest of the page drives it through these functions.
import { EditorState, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Edit, Range } from '../../base/diagnostic.ts';
import { showPane } from '../store/layout.ts';
import { carrySourceString, useSource } from '../store/source.ts';
import { editOnce, reveal } from './edits.ts';
import { oboxmlEditor } from './extensions.ts';

function snapshot({ doc, selection }: EditorState): { text: Text; selection: Range } {
  return { text: doc, selection: { from: selection.main.from, to: selection.main.to } };
}

const extensions = [
  oboxmlEditor,
  EditorView.updateListener.of((update) => {
    const { startState, changes, state } = update;
    if (update.docChanged) carrySourceString(startState.doc, changes, state.doc);
    if (update.docChanged || update.selectionSet) useSource.setState(snapshot(state));
  }),
];

export const sourceView = new EditorView({ extensions });

/** Shows another document, with an undo history of its own. */
export function loadSource(documentId: string, source: string): void {
  sourceView.setState(EditorState.create({ doc: source, extensions }));
  sourceView.dispatch({ effects: EditorView.scrollIntoView(0, { y: 'center' }) });
  useSource.setState({ documentId, ...snapshot(sourceView.state) });
}

/** Applies edits as one undo step, unless the text has moved on from the one they were made for. */
export function editSource(edits: readonly Edit[], madeFor: Text): boolean {
  const isEdited = editOnce(sourceView, edits, madeFor);
  if (!sourceView.inView) useSource.setState(snapshot(sourceView.state));
  return isEdited;
}

/** Puts the cursor on a range and scrolls to it. Unless told not to, it brings the user along. */
export function revealSource(range: Range, { focus = true } = {}): void {
  reveal(sourceView, range);
  if (!focus) return;
  showPane('source');
  sourceView.focus();
  // On a phone the editor can take focus only once its tab is drawn.
  requestAnimationFrame(() => sourceView.focus());
}
