// A paste goes in as it is, at once, so that it is saved and keeps its place among the keys that
// follow it. What it is converted to takes its place a moment later.
import { isolateHistory, undo } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import { sourceView } from '../editor/view.ts';

export interface PlainPaste {
  readonly before: EditorState;
  /** Leaves no trace for Undo. False, with nothing done, if the text has changed since. */
  takeBack(): boolean;
}

export function pastePlain(text: string): PlainPaste {
  const before = sourceView.state;
  sourceView.dispatch(before.replaceSelection(text), {
    userEvent: 'input.paste',
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
  const { doc: after } = sourceView.state;
  return {
    before,
    takeBack: () => sourceView.state.doc === after && (after === before.doc || undo(sourceView)),
  };
}
