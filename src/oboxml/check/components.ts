// The rules for each kind of component, beyond what the schema says of it.

import type { ComponentName } from '../component-types.ts';
import { checkFrame, checkVideo } from './addresses.ts';
import { checkButton, checkEquation, checkFigure, checkHeading } from './blocks.ts';
import type { Checker, Subject } from './checker.ts';
import {
  checkEdxWords,
  checkExcerpt,
  checkLabels,
  checkListStyles,
  checkNesting,
  checkWords,
} from './editor.ts';
import { checkHiddenChoices, checkNumericAnswer } from './numeric.ts';
import { checkBank, checkChoices, checkChoiceScore, checkEdxChoices } from './questions.ts';
import { checkReview } from './review.ts';
import { checkScoring } from './score-pages.ts';
import { checkChoiceTexts, checkEdxTexts, checkRepeats } from './teaching.ts';

type ComponentRule = (subject: Subject, checker: Checker) => void;

export const COMPONENT_RULES: Partial<Record<ComponentName, readonly ComponentRule[]>> = {
  ActionButton: [checkButton, checkWords],
  Assessment: [checkScoring, checkReview, checkWords],
  Excerpt: [checkExcerpt, checkWords],
  Figure: [checkFigure],
  Heading: [checkHeading],
  HTML: [checkWords],
  IFrame: [checkFrame],
  List: [checkListStyles],
  MathEquation: [checkEquation],
  MCAssessment: [checkChoices, checkChoiceTexts, checkLabels],
  MCChoice: [checkChoiceScore],
  NumericAnswer: [checkNumericAnswer],
  NumericAssessment: [checkChoices, checkHiddenChoices],
  Page: [checkRepeats],
  Question: [checkNesting, checkLabels],
  QuestionBank: [checkBank, checkNesting, checkRepeats],
  YouTube: [checkVideo],
};

/** For an `<extension>`, whose parts are not components. */
export const EDX_RULES = [checkEdxChoices, checkEdxTexts, checkEdxWords];
