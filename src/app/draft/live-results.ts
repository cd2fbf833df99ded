// Keeps the JSON, the preview and the sizes in step with the editor.
import type { Text } from '@codemirror/state';
import type { DraftNode } from '../../oboxml/draft.ts';
import { applyChanges, type Change } from '../../oboxml/json/changes.ts';
import { coalesce } from '../../worker/coalesce.ts';
import { reportFailure } from '../store/notices.ts';
import { usePreview } from '../store/preview.ts';
import { useResults } from '../store/results.ts';
import { cursorOffset, useSource } from '../store/source.ts';
import { askModule } from '../store/worker.ts';
import { followCursor } from './cursor-link.ts';
import { clearJson, editJson } from './json-view.ts';
import { checkSoon, expectChecks } from './live-checks.ts';

/** Measuring reads the whole module, so it waits for a pause in the typing. */
const MEASURE_DELAY_MS = 400;

let measureTimer: ReturnType<typeof setTimeout> | undefined;

const isOpen = (documentId: string): boolean => useSource.getState().documentId === documentId;

// Edits to the JSON and changes to the preview build on those before them, so these two replies are
// applied even when the text has moved on.

async function updateJson(documentId: string, text: Text): Promise<boolean> {
  const update = await askModule('jsonUpdate').catch(reportFailure);
  const compiles = update?.compiles ?? false;
  const hasDraft = update ? update.edits !== null : useResults.getState().hasDraft;
  if (!hasDraft) clearJson();
  else if (update?.edits) editJson(update.edits);
  if (isOpen(documentId)) useResults.setState({ compiledText: text, isStale: !compiles, hasDraft });
  return update !== undefined;
}

async function updatePreview(documentId: string, text: Text): Promise<void> {
  const update = await askModule('previewUpdate', cursorOffset());
  const changes = JSON.parse(update.changes) as Change[];
  usePreview.setState((shown) => {
    const before = shown.documentId === documentId ? shown : usePreview.getInitialState();
    const draft = applyChanges(before.draft, changes) as DraftNode | null;
    // While the text is broken the preview stays as it is.
    const { cursorPath } = update.compiles ? update : before;
    return { documentId, draft, text: update.compiles ? text : null, cursorPath };
  });
}

async function measure(): Promise<void> {
  const { text } = useSource.getState();
  const sizes = await askModule('sizes');
  if (text === useSource.getState().text) useResults.setState(sizes);
}

const refresh = coalesce(async (isStale) => {
  const { documentId, text } = useSource.getState();
  clearTimeout(measureTimer);
  const isAnswered = await updateJson(documentId, text);
  if (isStale()) return;

  checkSoon();
  if (!isAnswered) return;
  followCursor();
  if (usePreview.getState().isShown) await updatePreview(documentId, text);
  measureTimer = setTimeout(() => void measure().catch(reportFailure), MEASURE_DELAY_MS);
}, reportFailure);

export function startLiveResults(): void {
  useSource.subscribe(({ documentId, text, selection }, before) => {
    if (documentId !== before.documentId) {
      useResults.setState(useResults.getInitialState());
      usePreview.setState({ problems: [] });
    } else if (text === before.text) {
      if (selection !== before.selection) followCursor();
      return;
    }
    expectChecks();
    refresh();
  });
  usePreview.subscribe(({ isShown }, before) => {
    if (isShown && !before.isShown && useSource.getState().documentId) refresh();
  });
}
