import type { TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/**
 * Changes a view that may be out of sight. There, CodeMirror stretches its viewport over whatever is
 * inserted and draws every line of it, so the view is given the new state afresh instead. Its update
 * listeners do not hear of that.
 */
export function dispatchUnseen(view: EditorView, spec: TransactionSpec): void {
  if (view.inView) view.dispatch(spec);
  else view.setState(view.state.update(spec).state);
}
