import { createContext, use, useEffect } from 'react';
import { useStore } from 'zustand';
import type { DraftPath } from '../oboxml/draft.ts';
import type { Variables } from './model/text.ts';
import type { Session, SessionState } from './session/session.ts';

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This component belongs inside the preview.');
  return session;
}

export function useSessionState<Slice>(select: (state: SessionState) => Slice): Slice {
  return useStore(useSession(), select);
}

/** What the person in front of the preview has chosen. It outlasts a Reset. */
export interface Reader {
  readonly showsKey: boolean;
  readonly allowsRemote: boolean;
  /** Adds hosts to those that the reader is asked about, until the returned function is called. */
  readonly askAbout: (hosts: readonly string[]) => () => void;
  readonly reveal: (path: DraftPath) => void;
}

export const ReaderContext = createContext<Reader>({
  showsKey: false,
  allowsRemote: false,
  askAbout: () => () => undefined,
  reveal: () => undefined,
});

/** Asks the reader to allow requests to these hosts, for as long as the caller is drawn. */
export function useAskAbout(hosts: readonly string[]): void {
  const { askAbout, allowsRemote } = use(ReaderContext);
  const list = allowsRemote ? '' : hosts.join(' ');
  useEffect(() => (list ? askAbout(list.split(' ')) : undefined), [askAbout, list]);
}

/** The values of `{{assessment:…}}`, inside an Assessment. */
export const VariablesContext = createContext<Variables | undefined>(undefined);

/** True where parts are drawn for the author to look at, so that none of their triggers fire. */
export const IsExhibitContext = createContext(false);
