import { createStore, type StoreApi } from 'zustand';
import type { DraftNode } from '../../oboxml/draft.ts';
import { toPart } from '../model/parts.ts';
import { createSession, type Session } from './session.ts';

interface VisitState {
  readonly session: Session;
  readonly showsKey: boolean;
  readonly showsSimulator: boolean;
  readonly allowsRemote: boolean;
  /** One list for each drawn part that waits for leave to load something. */
  readonly askedHosts: readonly (readonly string[])[];
}

/** All that the preview remembers about one document. */
export type Visit = StoreApi<VisitState>;

// Outside React, so that it survives the change of layout when a phone is turned.
let latest: { documentId: string; visit: Visit } | undefined;

export function visitTo(documentId: string, draft: DraftNode): Visit {
  if (latest?.documentId !== documentId) {
    const visit = createStore<VisitState>(() => ({
      session: createSession(toPart(draft)),
      showsKey: false,
      showsSimulator: false,
      allowsRemote: false,
      askedHosts: [],
    }));
    latest = { documentId, visit };
  }
  return latest.visit;
}

/** Starts again as a new learner. The cursor has not moved, so it is not followed. */
export function reset(visit: Visit): void {
  const { root, problems, cursor } = visit.getState().session.getState();
  const session = createSession(root);
  session.setState({ problems, cursor });
  visit.setState({ session, showsSimulator: false });
}

export function askAbout(visit: Visit, hosts: readonly string[]): () => void {
  visit.setState(({ askedHosts }) => ({ askedHosts: [...askedHosts, hosts] }));
  return () =>
    visit.setState(({ askedHosts }) => ({ askedHosts: askedHosts.filter((own) => own !== hosts) }));
}
