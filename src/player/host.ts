// What the player asks of whatever shows it: the Preview, a lesson link, a web page or an LMS.
import type { ComponentType, ReactNode } from 'react';
import type { Formula, Typeset } from '../oboxml/typeset.ts';
import type { Part } from './parts/parts.ts';

export interface Host {
  readonly typesetter: Typesetter;
  readonly progress?: ProgressStore;
  /** Told where the learner stands, each time before the progress is saved. */
  readonly onScore?: (standing: Standing) => void;
  readonly aids?: Aids;
}

/** A place to keep one learner's progress through one module, as a text. */
export interface ProgressStore {
  /** Differs between versions of a module, whose questions may not be the same. */
  readonly edition: string;
  /** The most characters that it holds. */
  readonly capacity: number;
  readonly load: () => string | null;
  /** Says whether the text was kept. */
  readonly save: (text: string) => boolean;
  /** What to tell the learner while it is not. */
  readonly warning: string;
  /** Calls `listener` when another window has saved, until the returned function is called. */
  readonly watch?: (listener: () => void) => () => void;
}

export interface Standing {
  /** From 0 to 100, unrounded. Null while there is none. */
  readonly score: number | null;
  readonly status: 'incomplete' | 'completed' | 'failed' | 'passed';
}

export interface Typesetter {
  /** The result, if it is at hand. */
  readonly known: (formula: Formula) => Typeset | undefined;
  /** Calls `done` with the formula typeset, unless the returned function is called first. */
  readonly request: (formula: Formula, done: (result: Typeset) => void) => () => void;
}

/** What a host for authors draws into the lesson. */
export interface Aids {
  /** Stands at the top of every part. */
  readonly Notes: ComponentType<{ readonly part: Part }>;
  readonly AroundAssessment: ComponentType<AroundAssessmentProps>;
}

export interface AroundAssessmentProps {
  readonly part: Part;
  /** The pages or questions that a learner sees now. */
  readonly shown: readonly Part[];
  readonly children: ReactNode;
}
