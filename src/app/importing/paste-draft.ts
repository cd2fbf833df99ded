// Draft JSON pasted into the editor becomes OboXML.
import { revealSource, sourceView } from '../editor/view.ts';
import { useDocuments } from '../store/documents.ts';
import { showAlert, showStatus } from '../store/notices.ts';
import { filesWorker } from '../store/worker.ts';
import { createDocument } from '../documents/actions.ts';
import { showNotes } from '../documents/conversion-notes.ts';
import { STAND_IN_NAMES } from '../documents/module-name.ts';
import { replaceSource } from '../documents/open-documents.ts';

/** Inside a text, JSON is likely a code sample, so only what has an Obojobo type is taken as a draft. */
export function isDraft(pasted: string, replacesAll: boolean): boolean {
  return /^\s*\{\s*"/.test(pasted) && (replacesAll || /"type"\s*:\s*"ObojoboDraft\./.test(pasted));
}

export function pastePlain(text: string): void {
  sourceView.dispatch(sourceView.state.replaceSelection(text), {
    userEvent: 'input.paste',
    scrollIntoView: true,
  });
}

export async function pasteDraft(json: string, replacesAll: boolean): Promise<void> {
  const { doc } = sourceView.state;
  const opened = await filesWorker.call('files', 'openDraft', json);
  if (opened.kind === 'refused') {
    if (sourceView.state.doc === doc) pastePlain(json);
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
