export { drawQuestions, type Draw, type Random } from './draw.ts';
export { gradeAttempts, type AttemptResult, type Grade } from './grade.ts';
export {
  attemptScore,
  scoreQuestion,
  type QuestionResponse,
  type QuestionResult,
} from './question.ts';
export type { Interval } from './range.ts';
export { readRubric, type Mod, type Rubric } from './rubric.ts';
export { findScorePage, scorePageCoverage, type Coverage } from './score-pages.ts';
