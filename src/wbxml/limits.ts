// The limits that only WBXML needs. With the common ones, they keep every call within a 1 GB heap.

import type { Diagnostic, Range } from '../base/diagnostic.ts';
import { LIMITS, MB, megabytes } from '../base/limits.ts';
import { grouped } from '../base/wording.ts';

export const OWN_LIMITS = {
  /** An element's attributes are all in memory at once. XML to encode can have no more either. */
  attributes: LIMITS.xmlElements * 2,
  /** A value is one string, however many references it is made of. */
  value: LIMITS.wbxmlSize,
  /** JavaScript has no longer strings than about 512 million characters. */
  output: 320 * MB,
  /** An estimate of its memory. One byte of WBXML can take hundreds. */
  object: 384 * MB,
  module: LIMITS.xmlSize,
  unread: 4_000_000,
} as const;

export type OwnLimit = keyof typeof OWN_LIMITS;

const MESSAGES: Record<OwnLimit, string> = {
  attributes: `This element goes past the limit of ${grouped(OWN_LIMITS.attributes)} attributes.`,
  value: `This attribute or instruction goes past the limit of ${megabytes(OWN_LIMITS.value)}.`,
  output: `The result goes past the limit of ${megabytes(OWN_LIMITS.output)} of XML or JSON. Read the document as tokens or events.`,
  object: `As an object, this document goes past the limit of ${megabytes(OWN_LIMITS.object)} of memory. Read it as XML, tokens or events.`,
  module: `This module goes past the limit of ${megabytes(OWN_LIMITS.module)} of XML.`,
  unread: `The stream goes past the limit of ${grouped(OWN_LIMITS.unread)} unread items. Write smaller chunks, and read in between.`,
};

export function pastLimit(limit: OwnLimit, { from, to }: Range = { from: 0, to: 0 }): Diagnostic {
  return { rule: 'limit-exceeded', severity: 'error', message: MESSAGES[limit], from, to };
}

export interface LimitOptions {
  /** Called with the error if the result would be too large. The result then says so too. */
  readonly onLimit?: (error: Diagnostic) => void;
}

/** Ends the work on a result that has outgrown its limit. It never leaves the library. */
export class TooLarge extends Error {
  readonly diagnostic: Diagnostic;

  constructor(limit: OwnLimit) {
    super();
    this.diagnostic = pastLimit(limit);
  }
}

/** Gives the result of `work`, or what `instead` makes of the error if that is too large. */
export function withinLimits<Result>(
  work: () => Result,
  instead: (error: Diagnostic) => Result,
): Result {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof TooLarge) return instead(thrown.diagnostic);
    throw thrown;
  }
}
