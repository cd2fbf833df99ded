/** Apart from the snippets themselves, so that a menu can list them without loading them. */
export const SNIPPET_GROUPS = [
  ['Page', 'List', 'Table', 'Figure', 'Video', 'Equation'],
  [
    'Multiple-choice question',
    'True/false question',
    'Pick-any question',
    'Pick-all question',
    'Numeric question',
    'Survey question',
  ],
  ['Another choice', 'Feedback', 'Solution'],
  ['Question bank', 'Assessment', 'Module'],
] as const;

export const SNIPPET_NAMES = SNIPPET_GROUPS.flat();

export type SnippetName = (typeof SNIPPET_NAMES)[number];
