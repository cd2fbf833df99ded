import type { Severity } from '../base/diagnostic.ts';

/** The checks, with the severity that `check` gives them. `compile` raises some of them too. */
export const CHECK_RULES = {
  'duplicate-id': 'error',
  'missing-target': 'error',
  'wrong-target': 'warning',
  'unknown-trigger': 'error',
  'trigger-never-fires': 'warning',
  'unknown-action': 'error',
  'missing-action-value': 'error',
  'false-is-true': 'warning',
  'button-does-nothing': 'warning',
  'nav-never-unlocked': 'warning',
  'unknown-element': 'error',
  'unknown-attribute': 'warning',
  'bad-attribute-value': 'error',
  'missing-attribute': 'error',
  'stray-text': 'error',
  'bad-child': 'error',
  'missing-child': 'error',
  'child-order': 'error',
  'no-correct-choice': 'error',
  'several-correct-choices': 'warning',
  'partial-score': 'warning',
  'missing-units': 'error',
  'bad-numeric-answer': 'error',
  'choose-too-many': 'warning',
  'bank-outside-assessment': 'warning',
  'no-start-button': 'error',
  'no-retry-button': 'warning',
  'bad-range': 'error',
  'score-actions-gap': 'error',
  'score-actions-fraction-gap': 'info',
  'score-action-unreachable': 'warning',
  'bad-rubric-value': 'error',
  'mod-ignored': 'warning',
  'table-cell-count': 'error',
  'table-in-nested-page': 'error',
  'missing-alt': 'warning',
  'bad-latex': 'error',
  'unknown-variable': 'warning',
  'lost-space': 'warning',
  'lost-content': 'warning',
} as const satisfies Record<string, Severity>;

/** What `compile` reports under names that are not those of a check. */
export const COMPILE_RULES = [
  // Errors
  'given-twice',
  'merged-cell',
  // Portability warnings
  'link-without-href',
  'carriage-return',
  'empty-element',
  'dropped-attribute',
  'figure-in-figure',
  'missing-wrapper',
  'indent-without-level',
  'text-not-plain',
  'text-read-as-number',
  'missing-root',
  'skipped-markup',
  'edx-misread',
  'text-group-in-page',
  'list-type-attribute',
  'type-element',
  // Notes
  'misspelt-root',
  'third-party-component',
  'edx-left-out',
] as const;

export type CheckRule = keyof typeof CHECK_RULES;
export type Rule = CheckRule | (typeof COMPILE_RULES)[number];
