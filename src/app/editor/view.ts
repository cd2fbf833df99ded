// The one editor. It outlives its pane, and the rest of the page drives it through these functions.
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { xml } from '@codemirror/lang-xml';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Edit, Range } from '../../diagnostic.ts';
import { showPane } from '../store/layout.ts';
import { useSource } from '../store/source.ts';
import { codeTheme } from '../ui/code-theme.ts';

function snapshot({ doc, selection }: EditorState): { text: Text; selection: Range } {
  return { text: doc, selection: { from: selection.main.from, to: selection.main.to } };
}

const extensions = [
  codeTheme,
  lineNumbers(),
  history(),
  xml(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.contentAttributes.of({ 'aria-label': 'OboXML source' }),
  EditorView.updateListener.of((update) => {
    if (update.docChanged || update.selectionSet) useSource.setState(snapshot(update.state));
  }),
];

export const sourceView = new EditorView({ extensions });

/** Shows another document, with an undo history of its own. */
export function loadSource(documentId: string, source: string): void {
  sourceView.setState(EditorState.create({ doc: source, extensions }));
  useSource.setState({ documentId, ...snapshot(sourceView.state) });
}

/** Applies edits as one undo step, unless the text has moved on from the one they were made for. */
export function editSource(edits: readonly Edit[], madeFor: Text): boolean {
  if (sourceView.state.doc !== madeFor) return false;
  sourceView.dispatch({ changes: edits, annotations: isolateHistory.of('full') });
  return true;
}

/** Puts the cursor on a range and scrolls to it. Unless told not to, it brings the user along. */
export function revealSource({ from, to }: Range, { focus = true } = {}): void {
  const { length } = sourceView.state.doc;
  const head = Math.min(from, length);
  sourceView.dispatch({
    selection: { anchor: Math.min(to, length), head },
    effects: EditorView.scrollIntoView(head, { y: 'center' }),
  });
  if (!focus) return;
  showPane('source');
  // On a phone the editor can take focus only once its tab is drawn.
  requestAnimationFrame(() => sourceView.focus());
}
