import type { Diagnostic, Range } from './diagnostic.ts';
import { grouped } from './wording.ts';

export const MB = 1024 * 1024;

/** What the library accepts. The size of a text is its length in UTF-16 units. */
export const LIMITS = {
  xmlSize: 16 * MB,
  xmlElements: 400_000,
  oboxmlDepth: 256,
  xmlDepth: 1_000,
  draftSize: 64 * MB,
  wbxmlSize: 64 * MB,
  wbxmlDepth: 1_000,
  wbxmlText: 256 * MB,
  captureSize: 256 * MB,
  messages: 200_000,
  typesetSize: 64 * MB,
  importSize: 64 * MB,
  zipSize: 256 * MB,
  zipEntries: 10_000,
  diagnostics: 1_000,
} as const;

/** No element of OboXML stands for more than three levels of JSON. */
export const JSON_DEPTH = 3 * LIMITS.oboxmlDepth;

/** A paragraph is the most that one element gives: eight objects and lists. */
export const JSON_CONTAINERS = 8 * LIMITS.xmlElements;

export type Limit = keyof typeof LIMITS;

export const megabytes = (size: number): string => `${size / MB} MB`;

const DESCRIPTIONS: Record<Limit, string> = {
  xmlSize: `${megabytes(LIMITS.xmlSize)} of XML`,
  xmlElements: `${grouped(LIMITS.xmlElements)} elements`,
  oboxmlDepth: `${grouped(LIMITS.oboxmlDepth)} levels of nesting`,
  xmlDepth: `${grouped(LIMITS.xmlDepth)} levels of nesting`,
  draftSize: `${megabytes(LIMITS.draftSize)} of Draft JSON`,
  wbxmlSize: `${megabytes(LIMITS.wbxmlSize)} of WBXML`,
  wbxmlDepth: `${grouped(LIMITS.wbxmlDepth)} levels of nesting`,
  wbxmlText: `${megabytes(LIMITS.wbxmlText)} of text once string-table references are expanded`,
  captureSize: `${megabytes(LIMITS.captureSize)} of capture, packed or unpacked`,
  messages: `${grouped(LIMITS.messages)} messages`,
  typesetSize: `${megabytes(LIMITS.typesetSize)} of typeset formulas`,
  importSize: `${megabytes(LIMITS.importSize)} for a file to import`,
  zipSize: `${megabytes(LIMITS.zipSize)} unpacked from a zip`,
  zipEntries: `${grouped(LIMITS.zipEntries)} entries in a zip`,
  diagnostics: `${grouped(LIMITS.diagnostics)} problems`,
};

/** The error for input that goes past a limit, placed where it does so. */
export function limitExceeded(limit: Limit, at: Range = { from: 0, to: 0 }): Diagnostic {
  return {
    rule: 'limit-exceeded',
    severity: 'error',
    message: `This input goes past the limit of ${DESCRIPTIONS[limit]}. Split it into smaller documents.`,
    from: at.from,
    to: at.to,
  };
}

/**
 * Sorts diagnostics by position and bounds their number. Errors are the last to be left out, so a
 * flood of warnings never hides the reason why there is no result.
 */
export function boundDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const byPosition = (a: Range, b: Range): number => a.from - b.from;
  const sorted = diagnostics.toSorted(byPosition);
  if (sorted.length <= LIMITS.diagnostics) return sorted;

  const errors = sorted.filter((diagnostic) => diagnostic.severity === 'error');
  const others = sorted.filter((diagnostic) => diagnostic.severity !== 'error');
  const kept = [...errors, ...others].slice(0, LIMITS.diagnostics).sort(byPosition);
  const end = kept.at(-1)?.from ?? 0;
  const notice: Diagnostic = {
    rule: 'too-many-problems',
    severity: 'info',
    message: `Only ${DESCRIPTIONS.diagnostics} are listed. Mend these to see the rest.`,
    from: end,
    to: end,
  };
  return [...kept, notice];
}
