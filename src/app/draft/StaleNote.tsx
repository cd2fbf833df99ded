import type { ReactNode } from 'react';
import { useResults } from '../store/results.ts';
import './stale-note.css';

/** Says, over a result, that the text has an error and the result is not of this text. */
export function StaleNote(): ReactNode {
  const isStale = useResults((state) => state.isStale);
  const hasDraft = useResults((state) => state.hasDraft);
  if (!isStale) return null;
  return (
    <p className="stale-note">
      {hasDraft
        ? 'Stale: this is the last version that compiled.'
        : 'Nothing to show until the XML compiles.'}
    </p>
  );
}
