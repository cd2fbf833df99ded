// The one editor. It outlives its pane, and the rest of the page drives it through these functions.
import {
  Compartment,
  EditorState,
  Transaction,
  type Extension,
  type Text,
} from '@codemirror/state';
import { EditorView, gutter } from '@codemirror/view';
import type { Edit, Range } from '../../base/diagnostic.ts';
import { showPane } from '../store/layout.ts';
import { takeTransaction, useSource } from '../store/source.ts';
import { updateEvenUnseen } from '../ui/dispatch.ts';
import { editOnce, reveal } from './edits.ts';
import { oboxmlEditor } from './extensions.ts';

/**
 * Every change of the text passes here on its way to the store, whoever makes it, seen or not. The
 * store hears first, so that the worker compiles while the editor draws.
 */
function dispatchTransactions(transactions: readonly Transaction[], view: EditorView): void {
  try {
    for (const each of transactions) if (each.docChanged || each.selection) takeTransaction(each);
    updateEvenUnseen(transactions, view);
  } catch (error) {
    // The view has refused the change, and its text is the one that counts.
    publishWhole(useSource.getState().documentId);
    throw error;
  }
}

function publishWhole(documentId: string): void {
  const { doc: text, selection } = sourceView.state;
  const { from, to } = selection.main;
  useSource.setState({ documentId, text, edits: null, selection: { from, to } });
}

const help = new Compartment();
/** Until the assistance has loaded, this keeps the room of its gutter, so that the text stays put. */
let assistance: Extension = [
  gutter({ class: 'reserved-gutter' }),
  EditorView.theme({ '.reserved-gutter': { width: '14px' } }),
];

function stateOf(doc: string): EditorState {
  return EditorState.create({ doc, extensions: [help.of(assistance), oboxmlEditor] });
}

export const sourceView = new EditorView({ state: stateOf(''), dispatchTransactions });

export function assist(loaded: Extension): void {
  assistance = loaded;
  sourceView.dispatch({ effects: help.reconfigure(loaded) });
}

/** Shows another document, with an undo history of its own. */
export function loadSource(documentId: string, source: string): void {
  sourceView.setState(stateOf(source));
  sourceView.dispatch({ effects: EditorView.scrollIntoView(0, { y: 'center' }) });
  publishWhole(documentId);
}

/** Applies edits as one undo step, unless the text has moved on from the one they were made for. */
export function editSource(edits: readonly Edit[], madeFor: Text): boolean {
  return editOnce(sourceView, edits, madeFor);
}

/** Takes over what was typed in another tab, which Undo here must leave alone. */
export function followSource(edit: Edit): void {
  sourceView.dispatch({ changes: edit, annotations: Transaction.addToHistory.of(false) });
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
