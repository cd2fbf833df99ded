// Converts what has just been pasted as it is.
import type { Clipboard } from '../../convert/import/insert/clipboard.ts';
import { createDocument } from '../documents/actions.ts';
import { showNotes } from '../documents/conversion-notes.ts';
import { STAND_IN_NAMES } from '../documents/module-name.ts';
import { replaceSource } from '../documents/open-documents.ts';
import { revealSource } from '../editor/view.ts';
import { showAlert, showStatus } from '../store/notices.ts';
import { sourceString, useSource } from '../store/source.ts';
import { filesWorker } from '../store/worker.ts';
import { applyInsertion } from './insert.ts';
import type { PlainPaste } from './plain-paste.ts';
import { withProgress } from './progress.ts';

const STARTS_AS_JSON = /^\s*(?:\[\s*)?\{\s*"/;
const STARTS_AS_OBJECT = /^\s*\{\s*"/;
const HAS_OBOJOBO_TYPE = /"type"\s*:\s*"ObojoboDraft\./;

const TOO_LATE = {
  message: 'The text changed before the paste was converted, so it stays as it is.',
};

/** Inside a text, JSON is likely a code sample, so only what has an Obojobo type is taken as a draft. */
function isDraft(pasted: string, replacesAll: boolean): boolean {
  return STARTS_AS_OBJECT.test(pasted) && (replacesAll || HAS_OBOJOBO_TYPE.test(pasted));
}

async function convertDraft(json: string, plain: PlainPaste, replacesAll: boolean): Promise<void> {
  const { documentId } = useSource.getState();
  const opened = await filesWorker.call('files', 'openDraft', json);
  if (opened.kind === 'refused') {
    const message = 'This JSON is not a draft, so it was not converted to OboXML.';
    return showAlert({ message, details: opened.reasons, documentId });
  }
  if (!plain.takeBack()) return showStatus(TOO_LATE);

  if (replacesAll) {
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

async function convertText(clipboard: Clipboard, plain: PlainPaste): Promise<void> {
  const { doc, selection } = plain.before;
  const { from, to } = selection.main;
  const insertion = await withProgress(
    'the paste',
    filesWorker.call('importing', 'pasteText', sourceString(doc), { from, to }, clipboard),
  );
  if (!insertion) return;
  if (plain.takeBack()) applyInsertion(insertion, clipboard.text);
  else if (insertion.summary) showStatus(TOO_LATE);
}

export async function convertPaste(clipboard: Clipboard, plain: PlainPaste): Promise<void> {
  const { doc, selection } = plain.before;
  const replacesAll = selection.main.to - selection.main.from === doc.length;
  const { text } = clipboard;
  try {
    if (isDraft(text, replacesAll)) await convertDraft(text, plain, replacesAll);
    else if (!STARTS_AS_JSON.test(text)) await convertText(clipboard, plain);
  } catch {
    showAlert({ message: 'That could not be converted, so it was pasted as it is.' });
  }
}
