// One selection between the editor, the JSON and the preview. The worker has the source map.
import type { Range } from '../../base/diagnostic.ts';
import type { DraftPath } from '../../oboxml/draft.ts';
import { coalesce } from '../../worker/coalesce.ts';
import { revealSource } from '../editor/view.ts';
import { reportFailure } from '../store/notices.ts';
import { usePreview } from '../store/preview.ts';
import { cursorOffset, useSource } from '../store/source.ts';
import { askModule } from '../store/worker.ts';
import { markJsonLines, onJsonLineChosen } from './json-view.ts';

export const followCursor = coalesce(async (isStale) => {
  const { text } = useSource.getState();
  const found = await askModule('locateOffset', cursorOffset());
  if (isStale()) return;
  markJsonLines(found?.lines ?? null);

  // A preview that is hidden, or behind the text, gets the cursor with its next draft.
  const preview = usePreview.getState();
  if (!preview.isShown || preview.text !== text) return;
  const cursorPath = found?.path ?? null;
  if (cursorPath?.join() !== preview.cursorPath?.join()) usePreview.setState({ cursorPath });
}, reportFailure);

/** Puts the cursor at the start. Selecting a whole page would let one key replace it. */
function reveal(found: Promise<Range | null>, options: { focus: boolean }): void {
  found
    .then((range) => range && revealSource({ from: range.from, to: range.from }, options))
    .catch(reportFailure);
}

export function revealPath(path: DraftPath): void {
  reveal(askModule('sourceOfPath', path), { focus: false });
}

onJsonLineChosen((line, options) => {
  reveal(askModule('sourceOfJsonLine', line), options);
});
