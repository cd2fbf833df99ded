// What the user has put into Inspect. Captures hold private mail, so this lives in memory only.
import { create } from 'zustand';
import type { CaptureRequest, XmlEdit } from '../../capture/inspect/models.ts';
import type { Capture } from '../../permalink/state.ts';
import { removeFragment } from '../documents/tab-history.ts';
import { showWorkspace } from '../store/layout.ts';
import { showStatus } from '../store/notices.ts';
import { EXAMPLES } from './examples.ts';

export interface CaptureState extends CaptureRequest {
  /** The edits of the messages that are not shown, by their numbers. */
  readonly otherEdits?: ReadonlyMap<number, XmlEdit>;
  /** The input was made from the user's XML, and so exists nowhere else. */
  readonly isWritten?: boolean;
}

export const useCapture = create<CaptureState>(() => ({ input: '' }));

const NO_EDIT = { editedXml: undefined, encoded: undefined };
/** What belongs to the messages of one input, read in one way. */
const NO_MESSAGE = { ...NO_EDIT, message: undefined, otherEdits: undefined };

const hasEdits = ({ editedXml, otherEdits }: CaptureState): boolean =>
  Boolean(editedXml?.trim() || otherEdits?.size);

/** The user's code pages apply to one capture after another. An example's go with the example. */
function lastingCodepages(): string | undefined {
  const { codepages } = useCapture.getState();
  return EXAMPLES.some((example) => example.codepages === codepages) ? undefined : codepages;
}

/** The capture of the link in the address bar, which a reload would bring back. */
let linked: Capture | undefined;

useCapture.subscribe((state) => {
  if (!linked) return;
  if (state.input === linked.input && state.codepages === linked.codepages && !hasEdits(state)) {
    return;
  }
  linked = undefined;
  removeFragment();
});

// Nothing here is stored, so the browser asks before it drops what the user has written.
addEventListener('beforeunload', (event) => {
  const state = useCapture.getState();
  if (hasEdits(state) || state.isWritten || (!linked && lastingCodepages()?.trim())) {
    event.preventDefault();
  }
});

/** Changes the capture in a way that loses something, and so offers to bring it back. */
export function replaceCapture(next: CaptureState, message: string): void {
  const previous = useCapture.getState();
  useCapture.setState(next, true);
  if (previous.input.length === 0 && !previous.editedXml && !previous.codepages) return;
  const undo = (): void => replaceCapture(previous, 'The earlier capture is back.');
  showStatus({ key: 'capture', message, action: { label: 'Undo', run: undo } });
}

/** Shows a file's or a module's bytes in Inspect. */
export function openCapture(capture: Capture): void {
  // What has a view or a language says it all.
  const codepages = capture.view || capture.language ? undefined : lastingCodepages();
  const { view } = useCapture.getState();
  replaceCapture({ codepages, view, ...capture }, `Opened ${capture.name ?? 'a capture'}.`);
  showWorkspace('inspect');
}

/** The link stays in the address bar for a reload, but only until it no longer tells the truth. */
export function openLinkedCapture(capture: Capture): void {
  linked = undefined;
  openCapture(capture);
  linked = { ...capture, codepages: useCapture.getState().codepages };
}

/** Shows the bytes of some XML, which stays as it is written, in the XML tab. */
export function openXml(editedXml: string, name: string | undefined): void {
  const { input, language, view } = useCapture.getState();
  const chosen = {
    codepages: lastingCodepages(),
    language: input.length === 0 ? language : undefined,
  };
  replaceCapture({ ...chosen, input: '', editedXml, name, view }, `Opened ${name ?? 'the XML'}.`);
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

/** Without a language, there is no reading a body that has no header. */
export function chooseLanguage(language: string | undefined): void {
  useCapture.setState(language ? { language } : { language, header: undefined });
}

/** Each message keeps its own edit while another is shown. */
export function showMessage(number: number): void {
  const { message = 1, editedXml, encoded, otherEdits } = useCapture.getState();
  if (number === message) return;
  const edits = new Map(otherEdits);
  if (editedXml !== undefined) edits.set(message, { editedXml, encoded });
  const edit = edits.get(number);
  edits.delete(number);
  useCapture.setState({ ...NO_EDIT, ...edit, message: number, otherEdits: edits });
}

export function discardEdit(): void {
  replaceCapture(
    { ...useCapture.getState(), ...NO_EDIT },
    'Your changes to the XML were set aside.',
  );
}

/** Changes what the bytes are read from, which ends any edit of their XML. */
export function changeSource(
  change: Partial<Pick<Capture, 'input' | 'name' | 'form' | 'offset'>>,
): void {
  const state = useCapture.getState();
  const next = { ...state, ...change, ...NO_MESSAGE };
  if (hasEdits(state)) replaceCapture(next, 'Your changes to the XML were set aside.');
  else useCapture.setState(next);
}

/** Whether something was chosen for this capture that would misread the next. */
export function hasChoices(): boolean {
  const { form, offset, language, charset, header, codepages } = useCapture.getState();
  return (
    Boolean(form || offset || language || charset) ||
    header === false ||
    codepages !== lastingCodepages()
  );
}

/** Puts another capture in place of the input, and forgets how the old one was read. */
export function replaceInput(input: Capture['input'], message: string): void {
  const state = useCapture.getState();
  // What is chosen while the box is empty is meant for the capture to come.
  const isFirst = state.input.length === 0 && !state.editedXml;
  const kept = isFirst
    ? { ...state, ...NO_MESSAGE, name: undefined, isWritten: false }
    : { codepages: lastingCodepages(), view: state.view };
  replaceCapture({ ...kept, input }, message);
}
