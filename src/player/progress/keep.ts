import type { Session } from '../session/session.ts';
import { writeProgress } from './format.ts';
import { snapshotOf } from './snapshot.ts';
import { standingOf } from './standing.ts';

const KEPT = ['place', 'seen', 'isLocked', 'isMenuOpen', 'answers', 'attempts'] as const;

/** Whether all that the learner needs in order to go on was kept. */
function save(session: Session): boolean {
  const { progress, onScore } = session.host;
  onScore?.(standingOf(session.getState()));
  if (!progress) return true;
  const { text, isEnough } = writeProgress(
    snapshotOf(session, progress.edition),
    progress.capacity,
  );
  return text !== undefined && progress.save(text) && isEnough;
}

/** Saves now and after every change, until the returned function is called. */
export function keepProgress(session: Session, onSaved: (isKept: boolean) => void): () => void {
  let isDue = false;

  // One click changes the state in several steps, of which only the last is worth saving.
  function saveSoon(): void {
    isDue = true;
    queueMicrotask(() => {
      if (isDue) onSaved(save(session));
      isDue = false;
    });
  }

  saveSoon();
  const unsubscribe = session.subscribe((state, before) => {
    if (KEPT.some((name) => state[name] !== before[name])) saveSoon();
  });
  return () => {
    // What a session's last triggers change must not be saved over the one that replaces it.
    isDue = false;
    unsubscribe();
  };
}
