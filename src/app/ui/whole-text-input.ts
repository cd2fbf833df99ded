// Text that arrives in one piece but without a paste: from dictation, a text expander or a script.
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** A script selects all and writes at once, before the browser has told the editor of the first. */
function noticeSelectAll(_: Event, view: EditorView): void {
  const { contentDOM, state } = view;
  const selection = getSelection();
  const isAll =
    selection?.anchorNode === contentDOM &&
    selection.focusNode === contentDOM &&
    Math.abs(selection.focusOffset - selection.anchorOffset) === contentDOM.childNodes.length;
  if (isAll) view.dispatch({ selection: { anchor: 0, head: state.doc.length } });
}

/** The browser would split the editor's DOM once for each line, which can take minutes. */
function insertLines({ inputType, data }: InputEvent, view: EditorView): boolean {
  const isLines = inputType === 'insertText' && data !== null && /[\r\n]/.test(data);
  if (!isLines || data.length === 1 || view.state.readOnly) return false;
  view.dispatch(view.state.replaceSelection(data), {
    userEvent: 'input.paste',
    scrollIntoView: true,
  });
  return true;
}

export const wholeTextInput: Extension = [
  EditorView.domEventObservers({ keydown: noticeSelectAll, beforeinput: noticeSelectAll }),
  EditorView.domEventHandlers({ beforeinput: insertLines }),
];
