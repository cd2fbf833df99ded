// What the user has put into Inspect. Captures hold private mail, so this lives in memory only.
import { create } from 'zustand';
import type { Capture } from '../../permalink/state.ts';
import type { CaptureRequest } from '../../capture/inspect/capture-reader.ts';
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

/** The user's code pages apply to one capture after another. An example's go with the example. */
function lastingCodepages(): string | undefined {
  const { codepages } = useCapture.getState();
  return EXAMPLES.some((example) => example.codepages === codepages) ? undefined : codepages;
}

/** Shows a file, an example or a link's capture in Inspect. */
export function openCapture(capture: Capture): void {
  // A link has a view, and says it all.
  const codepages = capture.view || capture.language ? undefined : lastingCodepages();
  const { view } = useCapture.getState();
  replaceCapture({ codepages, view, ...capture }, `Opened ${capture.name ?? 'a capture'}.`);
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
  const { input, name, language, codepages, form, offset, view, encoded } = useCapture.getState();
  const source = encoded
    ? { input: encoded.bytes, language: language ?? encoded.language }
    : { input, form, offset, language };
  return { kind: 'capture', ...source, name, codepages, view: view ?? 'tree' };
}

const NO_EDIT = { editedXml: undefined, encoded: undefined };

/** Changes what the bytes are read from, which ends any edit of their XML. */
export function changeSource(
  change: Partial<Pick<Capture, 'input' | 'name' | 'form' | 'offset'>>,
): void {
  const state = useCapture.getState();
  const next = { ...state, ...change, ...NO_EDIT };
  if (state.editedXml) replaceCapture(next, 'Your changes to the XML were set aside.');
  else useCapture.setState(next);
}

/** Whether something was chosen for this capture that would misread the next. */
export function hasChoices(): boolean {
  const { form, offset, language, codepages } = useCapture.getState();
  return Boolean(form || offset || language) || codepages !== lastingCodepages();
}

/** Puts another capture in place of the input, and forgets how the old one was read. */
export function replaceInput(input: Capture['input'], message: string): void {
  const state = useCapture.getState();
  // What is chosen while the box is empty is meant for the capture to come.
  const isFirst = state.input.length === 0 && !state.editedXml;
  const kept = isFirst
    ? { ...state, ...NO_EDIT, name: undefined }
    : { codepages: lastingCodepages(), view: state.view };
  replaceCapture({ ...kept, input }, message);
}
