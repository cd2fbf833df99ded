import { useEffect, useRef, type ReactNode } from 'react';
import { LONGEST_EDITABLE_INPUT } from '../../../capture/inspect/models.ts';
import { formatSize } from '../../ui/quantities.ts';
import { captureInspection } from '../capture-inspection.ts';
import { changeSource, hasChoices, replaceInput, useCapture } from '../capture.ts';

export const INPUT_ID = 'wbxml-input';
const INVITATION =
  'Paste hex, a dump, an array, base64 or a whole log. Or drop a file: a body, a pcap, a HAR, a SAZ.';
const TAKES_PASTES = 'input, textarea, .cm-editor, [role=dialog]';

/** Takes over an insertion that is too long for a text box, before the browser lays it out. */
function interceptLong(
  event: Event,
  box: HTMLTextAreaElement,
  text: string | null | undefined,
): void {
  if (!text || text.length <= LONGEST_EDITABLE_INPUT) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = box;
  replaceInput(
    value.slice(0, selectionStart) + text + value.slice(selectionEnd),
    'Pasted a large capture.',
  );
}

/** A paste over everything is another capture. With nothing to forget, the box's own undo is kept. */
function interceptPaste(event: ClipboardEvent, box: HTMLTextAreaElement): void {
  const text = event.clipboardData?.getData('text/plain');
  const isOverAll = box.value !== '' && box.selectionEnd - box.selectionStart === box.value.length;
  if (text && isOverAll && hasChoices()) {
    event.preventDefault();
    replaceInput(text, 'Pasted another capture, without the choices made for the last.');
  } else {
    interceptLong(event, box, text);
  }
}

/** The browser lays the box out again for each line of an insertion that is not a paste. */
function insertLinesAtOnce(event: InputEvent, box: HTMLTextAreaElement): void {
  const { inputType, data, defaultPrevented } = event;
  if (defaultPrevented || inputType !== 'insertText' || !data?.includes('\n')) return;
  event.preventDefault();
  box.setRangeText(data, box.selectionStart, box.selectionEnd, 'end');
  box.dispatchEvent(new Event('input', { bubbles: true }));
}

/** A paste that no field takes is meant for the input. */
function pasteAnywhere(event: ClipboardEvent): void {
  // The path, since an editor has by now redrawn the line that was the event's target.
  const isTaken = event
    .composedPath()
    .some((step) => step instanceof Element && step.matches(TAKES_PASTES));
  const text = event.clipboardData?.getData('text/plain');
  if (text && !isTaken) replaceInput(text, 'Pasted a capture.');
}

export function InputBox(): ReactNode {
  const { input, name } = useCapture();
  const fileText = captureInspection.useStore(({ summary }) => summary?.fileText);
  const box = useRef<HTMLTextAreaElement>(null);

  useEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const listeners = new AbortController();
    element.addEventListener('paste', (event) => interceptPaste(event, element), listeners);
    element.addEventListener(
      'beforeinput',
      (event) => {
        interceptLong(event, element, event.data);
        insertLinesAtOnce(event, element);
      },
      listeners,
    );
    document.addEventListener('paste', pasteAnywhere, listeners);
    return () => listeners.abort();
  }, []);

  const isTyped = typeof input === 'string' && input.length <= LONGEST_EDITABLE_INPUT;
  const shown = isTyped ? input : fileText;
  const held = `${name ?? 'The capture'} (${formatSize(input.length)}) is open. Paste or type to replace it.`;

  function handleChange(text: string): void {
    if (shown === undefined) replaceInput(text, 'Replaced the large capture.');
    else if (text === '' && hasChoices()) replaceInput(text, 'Cleared the capture.');
    else if (isTyped) changeSource({ input: text, name: undefined });
    // What is shown of a binary file is hex, whatever form the file was read in.
    else changeSource({ input: text, name: undefined, form: undefined });
  }

  return (
    <textarea
      ref={box}
      id={INPUT_ID}
      className="inspect-text"
      aria-label="WBXML input"
      placeholder={isTyped ? INVITATION : held}
      value={shown ?? ''}
      onChange={(event) => handleChange(event.target.value)}
      spellCheck={false}
      autoComplete="off"
      autoCapitalize="off"
    />
  );
}
