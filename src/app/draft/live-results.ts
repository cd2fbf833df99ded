// Keeps the JSON, the problems, the preview and the sizes in step with the editor.
import type { Text } from '@codemirror/state';
import type { DraftNode } from '../../oboxml/draft.ts';
import { applyChanges, type Change } from '../../oboxml/json/changes.ts';
import { coalesce } from '../../worker/coalesce.ts';
import { reportFailure } from '../store/notices.ts';
import { usePreview } from '../store/preview.ts';
import { useResults } from '../store/results.ts';
import { cursorOffset, useSource } from '../store/source.ts';
import { askModule, typingWorker } from '../store/worker.ts';
import { followCursor } from './cursor-link.ts';
import { clearJson, editJson } from './json-view.ts';

/** Measuring reads the whole module, so it waits for a pause in the typing. */
const MEASURE_DELAY_MS = 400;

let documentOfJson = '';
let measureTimer: ReturnType<typeof setTimeout> | undefined;
let checksLoading: Promise<void> | undefined;

// Edits to the JSON and changes to the preview build on those before them, so these two replies are
// applied even when the editor has moved on.

async function updateJson(documentId: string): Promise<void> {
  const { compiles, edits } = await askModule('jsonUpdate');
  const isSameDocument = documentId === documentOfJson;
  documentOfJson = documentId;
  if (compiles || isSameDocument) editJson(edits);
  else clearJson();
  useResults.setState(({ hasDraft }) => ({
    isStale: !compiles,
    hasDraft: compiles || (isSameDocument && hasDraft),
  }));
}

async function updatePreview(documentId: string, text: Text): Promise<void> {
  const update = await askModule('previewUpdate', cursorOffset());
  const changes = JSON.parse(update.changes) as Change[];
  usePreview.setState((shown) => {
    const before = shown.documentId === documentId ? shown : usePreview.getInitialState();
    const draft = applyChanges(before.draft, changes) as DraftNode | null;
    // While the text is broken the preview stays as it is.
    const { problems, cursorPath } = update.places ?? before;
    return { documentId, draft, text: update.places ? text : null, problems, cursorPath };
  });
}

async function measure(): Promise<void> {
  useResults.setState(await askModule('sizes'));
}

const refresh = coalesce(async (isStale) => {
  const { documentId, text } = useSource.getState();
  clearTimeout(measureTimer);
  await updateJson(documentId);
  if (isStale()) return;

  followCursor();
  useResults.setState({ diagnostics: await askModule('diagnostics'), checkedText: text });
  if (isStale()) return;

  if (usePreview.getState().isShown) await updatePreview(documentId, text);
  measureTimer = setTimeout(() => void measure().catch(reportFailure), MEASURE_DELAY_MS);
  checksLoading ??= askModule('loadChecks').then(refresh, reportFailure);
}, reportFailure);

export function startLiveResults(): void {
  useSource.subscribe(({ documentId, text, selection }, before) => {
    if (text !== before.text || documentId !== before.documentId) refresh();
    else if (selection !== before.selection) followCursor();
  });
  usePreview.subscribe(({ isShown }, before) => {
    if (isShown && !before.isShown && useSource.getState().documentId) refresh();
  });
  typingWorker.onRestart(() => {
    checksLoading = undefined;
    refresh();
  });
}
