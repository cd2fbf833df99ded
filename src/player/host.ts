// What the player asks of whatever shows it: the Preview, a lesson link, a web page or an LMS.
import type { ComponentType, ReactNode } from 'react';
import type { Formula, Typeset } from '../oboxml/typeset.ts';
import type { Part } from './parts/parts.ts';

export interface Host {
  readonly typesetter: Typesetter;
  readonly aids?: Aids;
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
