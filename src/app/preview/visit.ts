import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { DraftNode, DraftPath } from '../../oboxml/draft.ts';
import type { Host } from '../../player/host.ts';
import { createSession, restarted, type Session } from '../../player/session/session.ts';
import { placeProblems, type DraftNote } from './notes.ts';

interface VisitState {
  readonly session: Session;
  readonly showsSimulator: boolean;
  /** The problems to show at each part, by its key. */
  readonly notes: ReadonlyMap<number, readonly DraftNote[]>;
  /** The key of the innermost part around the editor's cursor. */
  readonly cursor: number | undefined;
  /** Asks for the source of something that was clicked. */
  readonly reveal: (path: DraftPath) => void;
}

/** All that the preview remembers about one document. */
export type Visit = StoreApi<VisitState>;

export const VisitContext = createContext<Visit | null>(null);

export function useVisitState<Slice>(select: (state: VisitState) => Slice): Slice {
  const visit = use(VisitContext);
  if (!visit) throw new Error('This component belongs inside the preview.');
  return useStore(visit, select);
}

// Outside React, so that it survives the change of layout when a phone is turned.
let latest: { documentId: string; visit: Visit } | undefined;

export function visitTo(documentId: string, draft: DraftNode, host: Host): Visit {
  if (latest?.documentId !== documentId) {
    const visit = createStore<VisitState>(() => ({
      session: createSession(draft, host),
      showsSimulator: false,
      notes: new Map(),
      cursor: undefined,
      reveal: () => undefined,
    }));
    latest = { documentId, visit };
  }
  return latest.visit;
}

/** Starts again as a new learner. The cursor has not moved, so it is not followed. */
export function reset(visit: Visit): void {
  visit.setState({ session: restarted(visit.getState().session), showsSimulator: false });
}

export function showProblems(visit: Visit, problems: readonly DraftNote[]): void {
  const { session, notes } = visit.getState();
  if (problems.length === 0 && notes.size === 0) return;
  visit.setState({ notes: placeProblems(session.getState().root, problems) });
}
