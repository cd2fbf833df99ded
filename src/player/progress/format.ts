// A learner's progress as it is stored. See "A learner's progress" in docs/formats.md.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64Digits, toBase64Url } from '../../base/base64.ts';
import { firstIndexWhere } from '../../base/search.ts';
import { fieldsOf } from '../../oboxml/model/values.ts';

const VERSION = '1.';
/** Where even the running attempt does not fit, typed text longer than any real number goes first. */
const LONGEST_NUMBER = 24;

/** The positions of the picked choices, or the typed text. Null for a question still covered. */
export type SavedResponse = readonly number[] | string | null;

export interface SavedAttempt {
  /** The position of its assessment among all of them. */
  readonly of: number;
  /** Absent while it runs. */
  readonly score?: number;
  /** In the order of the draw. Absent if there was no room. */
  readonly responses?: readonly SavedResponse[];
}

export interface SavedPractice {
  /** The position of its question among all components. */
  readonly at: number;
  readonly response: SavedResponse;
  readonly isChecked: boolean;
  readonly isRevealed: boolean;
}

export interface SavedProgress {
  readonly edition: string;
  readonly seed: number;
  readonly place: number;
  /** A digit for each place: 1 if it has been seen. */
  readonly seen: string;
  readonly isLocked: boolean;
  readonly isMenuOpen: boolean;
  readonly attempts: readonly SavedAttempt[];
  readonly practice: readonly SavedPractice[];
}

function encode(progress: SavedProgress): string {
  return VERSION + toBase64Url(deflateSync(strToU8(JSON.stringify(progress))));
}

/** Without practice, and without the responses of the `count` oldest submitted attempts. */
function lightened(progress: SavedProgress, count: number): SavedProgress {
  const attempts = progress.attempts.map(({ of, score, responses }, index) =>
    index < count && score !== undefined ? { of, score } : { of, score, responses },
  );
  return { ...progress, attempts, practice: [] };
}

function withTextUpTo(longest: number, progress: SavedProgress): SavedProgress {
  const fitted = (response: SavedResponse): SavedResponse =>
    typeof response === 'string' && response.length > longest ? '' : response;
  const attempts = progress.attempts.map((attempt) => ({
    ...attempt,
    responses: attempt.responses?.map(fitted),
  }));
  return { ...progress, attempts };
}

/**
 * Leaves out what matters least until the text fits. `isEnough` is false if that took some of the
 * running attempt, and there is no text if not even the scores fit.
 */
export function writeProgress(
  progress: SavedProgress,
  capacity: number,
): { text: string | undefined; isEnough: boolean } {
  const fits = (text: string): boolean => text.length <= capacity;
  const whole = encode(progress);
  if (fits(whole)) return { text: whole, isEnough: true };

  const { length } = progress.attempts;
  const count = firstIndexWhere(length, (tried) => fits(encode(lightened(progress, tried))));
  const light = lightened(progress, count);
  const text = encode(light);
  if (fits(text)) return { text, isEnough: true };

  const lastResorts = [LONGEST_NUMBER, 0].map((longest) => encode(withTextUpTo(longest, light)));
  return { text: lastResorts.find(fits), isEnough: false };
}

const isListOf = (list: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(list) && list.every(test);

const isResponse = (value: unknown): boolean =>
  value === null || typeof value === 'string' || isListOf(value, Number.isInteger);

function isAttempt(value: unknown): boolean {
  const { of, score = 0, responses = [] } = fieldsOf(value);
  const isScore = typeof score === 'number' && score >= 0 && score <= 100;
  return Number.isInteger(of) && isScore && isListOf(responses, isResponse);
}

function isPractice(value: unknown): boolean {
  const { at, response } = fieldsOf(value);
  return Number.isInteger(at) && isResponse(response);
}

function isProgress(value: unknown): value is SavedProgress {
  const { edition, seed, place, seen, attempts, practice } = fieldsOf(value);
  return (
    [edition, seen].every((text) => typeof text === 'string') &&
    [seed, place].every(Number.isInteger) &&
    isListOf(attempts, isAttempt) &&
    isListOf(practice, isPractice)
  );
}

/** Undefined for a text that is damaged, or of another version. */
export function readProgress(text: string): SavedProgress | undefined {
  if (!text.startsWith(VERSION)) return undefined;
  try {
    const bytes = fromBase64Digits(text.slice(VERSION.length));
    const value: unknown = JSON.parse(strFromU8(inflateSync(bytes)));
    return isProgress(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
