// Draft JSON pasted into the editor becomes OboXML.
import { mayConvert } from '../../convert/sniff.ts';
import { revealSource, sourceView } from '../editor/view.ts';
import { useDocuments } from '../store/documents.ts';
import { reportFailure, showAlert, showStatus } from '../store/notices.ts';
import { filesWorker } from '../store/worker.ts';
import { createDocument } from './actions.ts';
import { showNotes } from './conversion-notes.ts';
import { STAND_IN_NAMES } from './module-name.ts';
import { replaceSource } from './open-documents.ts';

function insert(text: string): void {
  sourceView.dispatch(sourceView.state.replaceSelection(text), { userEvent: 'input.paste' });
}

async function convert(json: string, replacesAll: boolean): Promise<void> {
  const { doc } = sourceView.state;
  const opened = await filesWorker.call('files', 'openDraft', json);
  if (opened.kind === 'refused') {
    if (sourceView.state.doc === doc) insert(json);
    const message = 'This JSON is not a draft, so it was not converted to OboXML.';
    return showAlert({ message, details: opened.reasons, documentId: useDocuments.getState().id });
  }

  if (replacesAll && sourceView.state.doc === doc) {
    replaceSource(opened.source);
    // The selection would otherwise cover the new text, and the next key would wipe it.
    revealSource({ from: 0, to: 0 }, { focus: false });
    if (opened.notes.length === 0) showStatus({ message: 'Converted the Draft JSON to OboXML.' });
  } else {
    createDocument(STAND_IN_NAMES.pasted, opened.source);
    showStatus({ message: 'Opened the Draft JSON as a new module. The last one is unchanged.' });
  }
  showNotes('the pasted JSON', opened);
}

export function convertPastedDrafts(): void {
  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const { doc, selection } = sourceView.state;
    const replacesAll = selection.main.to - selection.main.from === doc.length;
    if (!mayConvert(text, replacesAll)) return;
    // CodeMirror leaves alone an event whose default is already prevented.
    event.preventDefault();
    convert(text, replacesAll).catch(reportFailure);
  }
  sourceView.contentDOM.addEventListener('paste', onPaste, { capture: true });
}
