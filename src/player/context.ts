import { createContext, use, useEffect } from 'react';
import { useStore } from 'zustand';
import type { Variables } from '../oboxml/model/attempts.ts';
import { askAbout, type Session, type SessionState } from './session/session.ts';

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This component belongs inside the player.');
  return session;
}

export function useSessionState<Slice>(select: (state: SessionState) => Slice): Slice {
  return useStore(useSession(), select);
}

/** Asks the reader to allow requests to these hosts, for as long as the caller is drawn. */
export function useAskAbout(hosts: readonly string[]): void {
  const session = useSession();
  const list = useSessionState((state) => (state.allowsRemote ? '' : hosts.join(' ')));
  useEffect(() => (list ? askAbout(session, list.split(' ')) : undefined), [session, list]);
}

/** The values of `{{assessment:…}}`, inside an Assessment. */
export const VariablesContext = createContext<Variables | undefined>(undefined);

/** True where parts are drawn for the author to look at, so that none of their triggers fire. */
export const IsExhibitContext = createContext(false);
