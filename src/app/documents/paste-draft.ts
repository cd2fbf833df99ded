// Draft JSON pasted into the editor becomes OboXML.
import { revealSource, sourceView } from '../editor/view.ts';
import { useDocuments } from '../store/documents.ts';
import { reportFailure, showAlert, showStatus } from '../store/notices.ts';
import { authorWorker } from '../store/worker.ts';
import { createDocument } from './actions.ts';
import { showNotes } from './conversion-notes.ts';
import { STAND_IN_NAMES } from './module-name.ts';
import { replaceSource } from './open-documents.ts';

function insert(text: string): void {
  sourceView.dispatch(sourceView.state.replaceSelection(text), { userEvent: 'input.paste' });
}

/** Inside a text, JSON is likely a code sample. Only what has an Obojobo type is taken as a draft. */
function looksLikeDraft(text: string, replacesAll: boolean): boolean {
  if (!/^\s*\{\s*"/.test(text)) return false;
  return replacesAll || /"type"\s*:\s*"ObojoboDraft\./.test(text);
}

async function convert(json: string, replacesAll: boolean): Promise<void> {
  const { doc } = sourceView.state;
  const opened = await authorWorker.call('files', 'openDraft', json);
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
    if (!looksLikeDraft(text, replacesAll)) return;
    // CodeMirror leaves alone an event whose default is already prevented.
    event.preventDefault();
    convert(text, replacesAll).catch(reportFailure);
  }
  sourceView.contentDOM.addEventListener('paste', onPaste, { capture: true });
}
