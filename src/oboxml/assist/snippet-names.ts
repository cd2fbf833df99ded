/** Apart from the snippets themselves, so that a menu can list them without loading them. */
export const SNIPPET_NAMES = [
  'Page',
  'Multiple-choice question',
  'True/false question',
  'Pick-any question',
  'Pick-all question',
  'Numeric question',
  'Survey question',
  'Another choice',
  'Feedback',
  'Solution',
  'Question bank',
  'Assessment',
  'List',
  'Table',
  'Figure',
  'Video',
  'Equation',
  'Module',
] as const;

export type SnippetName = (typeof SNIPPET_NAMES)[number];
