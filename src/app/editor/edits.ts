import { isolateHistory } from '@codemirror/commands';
import type { Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Edit, Range } from '../../base/diagnostic.ts';

/** One undo step. False, with nothing done, if the text is no longer `madeFor`. */
export function editOnce(view: EditorView, edits: readonly Edit[], madeFor: Text): boolean {
  if (view.state.doc !== madeFor) return false;
  view.dispatch({ changes: edits, annotations: isolateHistory.of('full') });
  return true;
}

/** Selects a range, with the cursor at its start, and scrolls to it. */
export function reveal(view: EditorView, { from, to }: Range): void {
  const { length } = view.state.doc;
  const head = Math.min(from, length);
  view.dispatch({
    selection: { anchor: Math.min(to, length), head },
    effects: EditorView.scrollIntoView(head, { y: 'center' }),
  });
}
