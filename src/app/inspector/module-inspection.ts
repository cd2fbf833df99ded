// Keeps the inspection of the open module in step with the editor, in both directions.
import type { Text } from '@codemirror/state';
import { MB } from '../../base/limits.ts';
import { coalesce } from '../../worker/coalesce.ts';
import { revealSource } from '../editor/view.ts';
import { reportFailure } from '../store/notices.ts';
import { useResults } from '../store/results.ts';
import { sourceString, useSource } from '../store/source.ts';
import { Inspection } from './inspection.ts';

/** Encoding waits for a pause in typing: a longer one the more there is to hand over. */
const PAUSE_MS = 200;
const PAUSE_MS_PER_MEGABYTE = 300;

/** The version of the text that the bytes were encoded from. */
let encodedText: Text | undefined;
let isMovingCursor = false;

export const moduleInspection = new Inspection(async (worker) => {
  const { text, documentId } = useSource.getState();
  encodedText = undefined;
  const summary = await worker.call('inspect', 'openModule', documentId, sourceString(text));
  if (!summary.isStale) encodedText = text;
  return summary;
});

const isInStep = (): boolean => encodedText === useSource.getState().text;

const followCursor = coalesce(async () => {
  if (!isInStep()) return;
  const token = await moduleInspection.ask('tokenInText', useSource.getState().selection.from);
  if (token) moduleInspection.select(token.from, 'editor');
}, reportFailure);

async function moveCursor(offset: number): Promise<void> {
  const range = await moduleInspection.ask('textRange', offset);
  if (!range || !isInStep()) return;
  isMovingCursor = true;
  revealSource(range, { focus: false });
  isMovingCursor = false;
}

/** Encodes the module as it changes, until the function that it returns is called. */
export function watchModule(): () => void {
  const leaveSource = useSource.subscribe(({ documentId, text }, previous) => {
    if (text === previous.text && documentId === previous.documentId) {
      if (!isMovingCursor) followCursor();
      return;
    }
    const isAnother = documentId !== previous.documentId;
    if (isAnother) moduleInspection.startOver();
    const delay = isAnother ? 0 : PAUSE_MS + (PAUSE_MS_PER_MEGABYTE * text.length) / MB;
    moduleInspection.reloadIn(delay);
  });

  const leaveInspection = moduleInspection.useStore.subscribe(
    ({ summary, selection }, previous) => {
      if (summary !== previous.summary) {
        useResults.setState({ wbxmlSize: summary && !summary.isStale ? summary.size : null });
        if (useSource.getState().selection.from > 0) followCursor();
      }
      const isByUser = selection?.origin === 'bytes' || selection?.origin === 'tree';
      if (selection !== previous.selection && isByUser) void moveCursor(selection.offset);
    },
  );

  moduleInspection.reload();
  return () => {
    moduleInspection.cancelReload();
    leaveSource();
    leaveInspection();
    useResults.setState({ wbxmlSize: null });
  };
}
