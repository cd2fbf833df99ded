import { createStore, type StoreApi } from 'zustand';
import type { DraftNode } from '../../oboxml/draft.ts';
import { startOf } from '../../oboxml/model/places.ts';
import type { Host } from '../host.ts';
import { toPart, type Part } from '../parts/parts.ts';
import { placesAmong, type Place } from '../parts/places.ts';

/** What a learner has done with one question, in practice or in one attempt. */
export interface Answer {
  readonly isUncovered: boolean;
  /** The keys of the chosen choices. */
  readonly picks: readonly number[];
  readonly text: string;
  readonly isChecked: boolean;
  readonly isRevealed: boolean;
  /** From 0 to 1. It picks the wording of the verdict. */
  readonly luck: number;
}

/** Holds keys rather than scores, so that an edit of the answers or the rubric regrades it. */
export interface Attempt {
  /** From 1, and unique in the session. Practice counts as attempt 0. */
  readonly id: number;
  readonly assessment: number;
  readonly questions: readonly number[];
  readonly banks: readonly number[];
  readonly isSubmitted: boolean;
  /** There if the score was saved but the responses were not. */
  readonly keptScore?: number;
}

export type Dialog =
  | { readonly kind: 'message'; readonly title: string; readonly message: string }
  | { readonly kind: 'link'; readonly url: string }
  | { readonly kind: 'start-over'; readonly confirm: () => void }
  | { readonly kind: 'submit' | 'results'; readonly attempt: Attempt };

/** Something for the stage to do once it has drawn the state that came with it. */
export interface ViewRequest {
  /** The key of a part, or undefined for the page as a whole. */
  readonly key?: number;
  readonly scroll: 'none' | 'if-hidden' | 'instant' | 'smooth';
  readonly takesFocus?: boolean;
  readonly fadesRest?: boolean;
}

export interface SessionState {
  readonly root: Part;
  readonly places: readonly Place[];
  readonly place: Place | undefined;
  /** The keys of the places that the learner has been to. */
  readonly seen: ReadonlySet<number>;
  readonly isLocked: boolean;
  readonly isMenuOpen: boolean;
  readonly answers: ReadonlyMap<string, Answer>;
  readonly attempts: readonly Attempt[];
  /** Shown one after the other. */
  readonly dialogs: readonly Dialog[];
  readonly viewRequest: ViewRequest | undefined;
  readonly allowsRemote: boolean;
  /** One list for each drawn part that waits for leave to load something. */
  readonly askedHosts: readonly (readonly string[])[];
  /** Every answer, feedback and solution shows. */
  readonly showsKey: boolean;
  /** The keys of parts that show even where a learner would not see them. */
  readonly spotlight: readonly number[];
}

/** All that follows from one click, key press or edit. */
interface Turn {
  /**
   * Triggers run only as a module opens and for a learner. A dialog or a jump must not interrupt an
   * author's typing, and a lesson that is resumed has run them already.
   */
  readonly cause: 'opening' | 'learner' | 'author' | 'resuming';
  actions: number;
  moves: number;
  hasOpenedWindow: boolean;
}

/** One learner's way through a module. */
export interface Session extends StoreApi<SessionState> {
  readonly id: number;
  readonly host: Host;
  /** Decides which questions are drawn, and the order of shuffled choices. */
  readonly seed: number;
  turn: Turn;
}

let lastId = 0;

function newTurn(cause: Turn['cause']): Turn {
  return { cause, actions: 0, moves: 0, hasOpenedWindow: false };
}

export function beginTurn(session: Session, cause: Turn['cause']): void {
  session.turn = newTurn(cause);
}

export function createSession(draft: DraftNode, host: Host, seed?: number): Session {
  return sessionOn(toPart(draft), host, seed);
}

/** The same module for a new learner. What the reader has chosen to see outlasts it. */
export function restarted(old: Session): Session {
  const { root, allowsRemote, showsKey } = old.getState();
  const session = sessionOn(root, old.host);
  session.setState({ allowsRemote, showsKey });
  return session;
}

function sessionOn(root: Part, host: Host, seed = Math.floor(Math.random() * 2 ** 32)): Session {
  const places = placesAmong(root);
  const place = places[startOf(root.node)];
  const store = createStore<SessionState>(() => ({
    root,
    places,
    place,
    seen: new Set(place ? [place.part.key] : []),
    isLocked: false,
    isMenuOpen: true,
    answers: new Map(),
    attempts: [],
    dialogs: [],
    viewRequest: undefined,
    allowsRemote: false,
    askedHosts: [],
    showsKey: false,
    spotlight: [],
  }));
  return { ...store, id: ++lastId, host, seed, turn: newTurn('opening') };
}

export function showDialog(session: Session, dialog: Dialog): void {
  session.setState(({ dialogs }) => ({ dialogs: [...dialogs, dialog] }));
}

export function showMessage(session: Session, title: string, message: string): void {
  showDialog(session, { kind: 'message', title, message });
}

export function closeDialog(session: Session): void {
  session.setState(({ dialogs }) => ({ dialogs: dialogs.slice(1) }));
}

export function requestView(session: Session, viewRequest: ViewRequest): void {
  session.setState({ viewRequest });
}

/** Adds hosts to those that the reader is asked about, until the returned function is called. */
export function askAbout({ setState }: Session, hosts: readonly string[]): () => void {
  setState(({ askedHosts }) => ({ askedHosts: [...askedHosts, hosts] }));
  return () =>
    setState(({ askedHosts }) => ({ askedHosts: askedHosts.filter((own) => own !== hosts) }));
}
