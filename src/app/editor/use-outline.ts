import type { Text } from '@codemirror/state';
import { useEffect, useState } from 'react';
import { MB } from '../../base/limits.ts';
import type { OutlineEntry } from '../../oboxml/assist/outline.ts';
import { coalesce } from '../../worker/coalesce.ts';
import { reportFailure } from '../store/notices.ts';
import { useSource } from '../store/source.ts';
import { askModule } from '../store/worker.ts';

const PAUSE_MS = 150;
const PAUSE_MS_PER_MEGABYTE = 200;

/** The larger the module, the longer a pause must be for its outline to be worth the work. */
function pauseFor(text: Text): number {
  return PAUSE_MS + (PAUSE_MS_PER_MEGABYTE * text.length) / MB;
}

export interface Outline {
  /** The version of the text that the entries refer to. */
  readonly text: Text;
  readonly entries: readonly OutlineEntry[];
  /** The innermost entry around the cursor, or -1. */
  readonly current: number;
}

function entryAtCursor(entries: Outline['entries']): number {
  const cursor = useSource.getState().selection.from;
  return entries.findLastIndex(({ from, to }) => from <= cursor && cursor <= to);
}

/** The outline of the open module, renewed whenever typing pauses. Null until it is first known. */
export function useOutline(): Outline | null {
  const [outline, setOutline] = useState<Outline | null>(null);

  useEffect(() => {
    const renew = coalesce(async () => {
      const { text, documentId } = useSource.getState();
      if (documentId === '') return;
      const entries = await askModule('outline');
      if (text !== useSource.getState().text) return;
      setOutline({ text, entries, current: entryAtCursor(entries) });
    }, reportFailure);

    function followCursor(known: Outline | null): Outline | null {
      if (known?.text !== useSource.getState().text) return known;
      const current = entryAtCursor(known.entries);
      return current === known.current ? known : { ...known, current };
    }

    let pause = setTimeout(renew);
    const stop = useSource.subscribe(({ text, documentId }, previous) => {
      const isAnotherDocument = documentId !== previous.documentId;
      if (text === previous.text && !isAnotherDocument) return setOutline(followCursor);
      if (isAnotherDocument) setOutline(null);
      clearTimeout(pause);
      pause = setTimeout(renew, isAnotherDocument ? 0 : pauseFor(text));
    });
    return () => {
      stop();
      clearTimeout(pause);
    };
  }, []);

  return outline;
}
