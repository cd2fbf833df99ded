import { isolateHistory } from '@codemirror/commands';
import type { Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Edit, Fix, Range } from '../../base/diagnostic.ts';
import { showStatus } from '../store/notices.ts';

/** One undo step. False, with nothing done, if the text is no longer `madeFor`. */
export function editOnce(view: EditorView, edits: readonly Edit[], madeFor: Text): boolean {
  if (view.state.doc !== madeFor) return false;
  view.dispatch({ changes: edits, annotations: isolateHistory.of('full') });
  return true;
}

/** The same for a fix. If it works out of sight, the editor goes there. */
export function applyFix(view: EditorView, { edits }: Fix, madeFor: Text): boolean {
  const [first] = edits;
  if (!editOnce(view, edits, madeFor)) {
    showStatus({
      key: 'fix',
      message: 'That fix was for an earlier version of the text. Try again.',
    });
    return false;
  }
  if (first && !isInSight(view, first.from)) {
    const end = first.from + first.insert.length;
    reveal(view, { from: end, to: end });
  }
  return true;
}

function isInSight(view: EditorView, position: number): boolean {
  const place = view.coordsAtPos(position);
  const { top, bottom } = view.scrollDOM.getBoundingClientRect();
  return place !== null && top < bottom && top <= place.top && place.bottom <= bottom;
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
