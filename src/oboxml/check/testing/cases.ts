// Each case has one problem, whose range is marked, and a near miss that has none.

import { ASSESSMENT_CASES } from './assessment-cases.ts';
import { CONTENT_CASES } from './content-cases.ts';
import { EDITOR_CASES } from './editor-cases.ts';
import { TEACHING_CASES } from './teaching-cases.ts';
import { TRIGGER_CASES } from './trigger-cases.ts';

export const CASES = [
  ...TRIGGER_CASES,
  ...CONTENT_CASES,
  ...ASSESSMENT_CASES,
  ...EDITOR_CASES,
  ...TEACHING_CASES,
];
