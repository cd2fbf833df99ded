// What the user has put into Inspect. Captures hold private mail, so this lives in memory only.
import { create } from 'zustand';
import type { Capture } from '../../permalink/state.ts';
import type { CaptureRequest } from '../../worker/inspect/capture-reader.ts';
import { showWorkspace } from '../store/layout.ts';
import { showStatus } from '../store/notices.ts';
import { EXAMPLES } from './examples.ts';

export const useCapture = create<CaptureRequest>(() => ({ input: '' }));

/** Changes the capture in a way that loses something, and so offers to bring it back. */
export function replaceCapture(next: CaptureRequest, message: string): void {
  const previous = useCapture.getState();
  useCapture.setState(next, true);
  if (previous.input.length === 0 && !previous.editedXml && !previous.codepages) return;
  const undo = (): void => replaceCapture(previous, 'The earlier capture is back.');
  showStatus({ key: 'capture', message, action: { label: 'Undo', run: undo } });
}

/** Shows a file, an example or a link's capture in Inspect. */
export function openCapture(capture: Capture): void {
  // The user's code pages apply to one file after another. A link has a view, and says it all.
  const { codepages, view } = useCapture.getState();
  const areOwnPages = EXAMPLES.every((example) => example.codepages !== codepages);
  const kept = areOwnPages && !capture.view && !capture.language ? { codepages, view } : { view };
  replaceCapture({ ...kept, ...capture }, `Opened ${capture.name ?? 'a capture'}.`);
  showWorkspace('inspect');
}

/** Reads the capture with the code pages in this JSON text. */
export function openCodepages(codepages: string): void {
  const state = useCapture.getState();
  const next = { ...state, codepages, language: undefined };
  if (state.codepages) replaceCapture(next, 'Replaced the code pages.');
  else useCapture.setState(next);
  showWorkspace('inspect');
}

/** What Inspect shows, for a link. After an edit of the XML that is the new bytes. */
export function currentCapture(): Capture {
  const { input, name, language, codepages, form, offset, view, editedBytes } =
    useCapture.getState();
  const source = editedBytes ? { input: editedBytes } : { input, form, offset };
  return { kind: 'capture', ...source, name, language, codepages, view: view ?? 'tree' };
}

const NO_EDIT = { editedXml: undefined, editedBytes: undefined };

/** Changes what the bytes are read from, which ends any edit of their XML. */
export function changeSource(
  change: Partial<Pick<Capture, 'input' | 'name' | 'form' | 'offset'>>,
): void {
  const state = useCapture.getState();
  const next = { ...state, ...change, ...NO_EDIT };
  if (state.editedXml) replaceCapture(next, 'Your changes to the XML were set aside.');
  else useCapture.setState(next);
}

/** Puts other bytes in place of the input, and forgets how the old one was read. */
export function replaceInput(input: Capture['input'], message: string, name?: string): void {
  const { language, codepages, view } = useCapture.getState();
  replaceCapture({ input, name, language, codepages, view }, message);
}
