import type { Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/**
 * The `dispatchTransactions` of a view that may be out of sight. There, CodeMirror stretches its
 * viewport over whatever is inserted and draws every line of it, so the view is given the new state
 * afresh instead. Its update listeners do not hear of that.
 */
export function updateEvenUnseen(transactions: readonly Transaction[], view: EditorView): void {
  const last = transactions.at(-1);
  const isUnseen = !view.inView && !view.hasFocus;
  if (isUnseen && last?.docChanged) view.setState(last.state);
  else view.update(transactions);
}
