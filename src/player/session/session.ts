import { createStore, type StoreApi } from 'zustand';
import type { Part } from '../model/parts.ts';
import { placesOf, startOf, type Place } from '../model/places.ts';
import type { Problem } from '../model/problems.ts';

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
}

export type Dialog =
  | { readonly kind: 'message'; readonly title: string; readonly message: string }
  | { readonly kind: 'link'; readonly url: string }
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
  readonly isLocked: boolean;
  readonly isMenuOpen: boolean;
  readonly answers: ReadonlyMap<string, Answer>;
  readonly attempts: readonly Attempt[];
  /** Shown one after the other. */
  readonly dialogs: readonly Dialog[];
  readonly viewRequest: ViewRequest | undefined;
  readonly problems: ReadonlyMap<number, readonly Problem[]>;
  /** The key of the innermost part around the editor's cursor. */
  readonly cursor: number | undefined;
  /** The keys of the parts around the cursor, which show even where a learner would not see them. */
  readonly spotlight: readonly number[];
}

/** All that follows from one click, key press or edit. */
interface Turn {
  /** Triggers run only for a learner: a dialog or a jump must not interrupt an author's typing. */
  readonly cause: 'opening' | 'learner' | 'author';
  actions: number;
  moves: number;
  hasOpenedWindow: boolean;
}

/** One learner's way through a module. Reset starts another. */
export interface Session extends StoreApi<SessionState> {
  readonly id: number;
  readonly random: () => number;
  /** Decides the order of shuffled choices. */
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

export function createSession(root: Part, random: () => number = Math.random): Session {
  const places = placesOf(root);
  const store = createStore<SessionState>(() => ({
    root,
    places,
    place: startOf(root, places),
    isLocked: false,
    isMenuOpen: true,
    answers: new Map(),
    attempts: [],
    dialogs: [],
    viewRequest: undefined,
    problems: new Map(),
    cursor: undefined,
    spotlight: [],
  }));
  const seed = Math.floor(random() * 2 ** 32);
  return { ...store, id: ++lastId, random, seed, turn: newTurn('opening') };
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
