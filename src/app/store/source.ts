import { Text, type ChangeSet } from '@codemirror/state';
import { create } from 'zustand';
import { applyEdits, type Edit, type Range } from '../../base/diagnostic.ts';

/** What the other panes need to know of the editor, which alone changes it. */
interface SourceState {
  /** Changes when another module is opened. Empty until the first one is. */
  readonly documentId: string;
  readonly text: Text;
  readonly selection: Range;
}

export const useSource = create<SourceState>(() => ({
  documentId: '',
  text: Text.empty,
  selection: { from: 0, to: 0 },
}));

const strings = new WeakMap<Text, string>();

/** The text as one string, joined once however many panes ask. */
export function sourceString(text: Text = useSource.getState().text): string {
  const joined = strings.get(text) ?? text.toString();
  strings.set(text, joined);
  return joined;
}

/** Derives the string of an edited text from the last one, which is far quicker than joining it. */
export function carrySourceString(before: Text, changes: ChangeSet, after: Text): void {
  const edits: Edit[] = [];
  changes.iterChanges((from, to, _fromAfter, _toAfter, inserted) => {
    edits.push({ from, to, insert: inserted.toString() });
  });
  strings.set(after, applyEdits(sourceString(before), edits));
}

/** The offset that the cursor is about. In a line's margin, that is the line's nearest character. */
export function cursorOffset(): number {
  const { text, selection } = useSource.getState();
  const line = text.lineAt(selection.from);
  const first = line.to - line.text.trimStart().length;
  const last = line.from + line.text.trimEnd().length - 1;
  return first > last ? selection.from : Math.max(first, Math.min(selection.from, last));
}
