import { Text, type Transaction } from '@codemirror/state';
import { create } from 'zustand';
import { applyEdits, type Edit, type Range } from '../../base/diagnostic.ts';

/** What the other panes need to know of the editor, which alone changes it. */
interface SourceState {
  /** Changes when another module is opened. Empty until the first one is. */
  readonly documentId: string;
  readonly text: Text;
  /** What made `text` from the one before. Null if it has just been opened. */
  readonly edits: readonly Edit[] | null;
  readonly selection: Range;
}

export const useSource = create<SourceState>(() => ({
  documentId: '',
  text: Text.empty,
  edits: null,
  selection: { from: 0, to: 0 },
}));

const strings = new WeakMap<Text, string>();

/** The text as one string, joined once however many panes ask. */
export function sourceString(text: Text = useSource.getState().text): string {
  const joined = strings.get(text) ?? text.toString();
  strings.set(text, joined);
  return joined;
}

/** Takes over what a transaction of the editor does to the text and the selection. */
export function takeTransaction({ docChanged, changes, newDoc, newSelection }: Transaction): void {
  const selection = { from: newSelection.main.from, to: newSelection.main.to };
  if (!docChanged) return useSource.setState({ selection });

  const edits: Edit[] = [];
  changes.iterChanges((from, to, _fromAfter, _toAfter, inserted) => {
    edits.push({ from, to, insert: inserted.toString() });
  });
  // Deriving the string from the last one is far quicker than joining it.
  strings.set(newDoc, applyEdits(sourceString(), edits));
  useSource.setState({ text: newDoc, edits, selection });
}

/** The offset that the cursor is about. In a line's margin, that is the line's nearest character. */
export function cursorOffset(): number {
  const { text, selection } = useSource.getState();
  const line = text.lineAt(selection.from);
  const first = line.to - line.text.trimStart().length;
  const last = line.from + line.text.trimEnd().length - 1;
  return first > last ? selection.from : Math.max(first, Math.min(selection.from, last));
}
