// What an Assessment allows and shows, attempt by attempt.
import type { DraftNode } from '../draft.ts';
import { wordOf } from './attributes.ts';
import { attributeNumber } from './values.ts';

/** The `attempts` of an Assessment. Anything but a number from 1 up gives `Infinity`. */
export function attemptLimit(attempts: unknown): number {
  const limit = attributeNumber(attempts) ?? 0;
  return limit >= 1 ? Math.floor(limit) : Infinity;
}

export function attemptsLeft(assessment: DraftNode, taken: number): number {
  return Math.max(0, attemptLimit(assessment.content.attempts) - taken);
}

/** Whether the history of attempts shows responses, answers, feedback and solutions. */
export function showsReview(assessment: DraftNode, taken: number): boolean {
  const review = wordOf(assessment, 'review');
  if (review === 'no-attempts-remaining') return attemptsLeft(assessment, taken) === 0;
  return review === 'always';
}

/** The values of `{{assessment:…}}`, by name. */
export type Variables = ReadonlyMap<string, string>;

export function variablesOf(assessment: DraftNode, taken: number): Variables {
  const shown = (count: number): string => (count === Infinity ? 'unlimited' : String(count));
  return new Map([
    ['attemptsTaken', shown(taken)],
    ['attemptsAmount', shown(attemptsLeft(assessment, 0))],
    ['attemptsRemaining', shown(attemptsLeft(assessment, taken))],
  ]);
}

/** A name that is not among the variables stays as it was typed. */
export function fillVariables(text: string, variables: Variables | undefined): string {
  if (!variables) return text;
  return text.replaceAll(
    /\{\{assessment:(\w+)\}\}/g,
    (typed, name: string) => variables.get(name) ?? typed,
  );
}
