// Applies what the worker has made for the open module, and tells the author of it.
import { isolateHistory, undo } from '@codemirror/commands';
import type { Range } from '../../base/diagnostic.ts';
import type { Insertion, NoInsertion } from '../../worker/services/importing.ts';
import { revealSource, sourceView } from '../editor/view.ts';
import { dismissNotice, showAlert, showStatus, useNotices } from '../store/notices.ts';
import { sourceString, useSource } from '../store/source.ts';
import { filesWorker } from '../store/worker.ts';
import { pastePlain } from './plain-paste.ts';
import { withProgress } from './progress.ts';

const NOTICE = 'inserted';

/** Asks again if the author has typed meanwhile. */
async function insertAnswer(
  name: string,
  ask: (source: string, selection: Range) => Promise<Insertion | NoInsertion>,
): Promise<void> {
  const { documentId, text, selection } = useSource.getState();
  const answer = await withProgress(name, ask(sourceString(), selection));
  const now = useSource.getState();
  const message = `Nothing was added from ${name}.`;
  if (now.documentId !== documentId) {
    return showAlert({ message, details: ['Another module was opened meanwhile.'] });
  }
  if ('reasons' in answer) return showAlert({ message, details: answer.reasons, documentId });
  if (now.text !== text) return insertAnswer(name, ask);
  applyInsertion(answer);
}

/** `plainText` is offered in place of the result. */
export function applyInsertion(insertion: Insertion, plainText?: string): void {
  sourceView.dispatch({
    changes: insertion.edit,
    selection: { anchor: insertion.cursor },
    scrollIntoView: true,
    annotations: isolateHistory.of('full'),
  });
  tell(insertion, plainText);
}

function pasteInstead(plainText: string): void {
  undo(sourceView);
  pastePlain(plainText);
  sourceView.focus();
}

function tell({ summary, notes }: Insertion, plainText: string | undefined): void {
  const { documentId, text } = useSource.getState();
  const message = summary ?? (notes.length > 0 ? 'Pasted, with remarks:' : undefined);
  if (!message) return dismissNotice(NOTICE);
  const isSticky = notes.length > 0;
  const notice = {
    key: NOTICE,
    documentId,
    message,
    isSticky,
    details: isSticky ? notes : undefined,
  };
  if (!plainText) return showStatus(notice);

  const action = { label: 'Paste as plain text', run: () => pasteInstead(plainText) };
  showStatus({ ...notice, action });

  // The offer rests on Undo, so it ends with the next change. What was left out stays to be read.
  const stop = useSource.subscribe((state) => {
    if (state.text === text) return;
    stop();
    useNotices.setState(({ notices }) => ({
      notices: notices.flatMap((shown) => {
        if (shown.action !== action) return shown;
        return isSticky ? { ...shown, action: undefined } : [];
      }),
    }));
  });
}

export async function addPicture(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  await insertAnswer(file.name, (source, range) =>
    filesWorker.call('importing', 'addPicture', source, range, bytes),
  );
  showCursor();
}

export async function addQuestions(content: string | Uint8Array, name: string): Promise<void> {
  await insertAnswer(name, (source, range) =>
    filesWorker.call('importing', 'addQuestions', source, range, content, name),
  );
  showCursor();
}

function showCursor(): void {
  revealSource(useSource.getState().selection);
}
