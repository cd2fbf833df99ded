// The quiz formats that are plain text, as readers of an input.
import type { ReadMaterial } from '../run.ts';
import { sourceText } from '../source-text.ts';
import { buildQuizzes } from './build-quizzes.ts';
import { giftQuiz, isGift } from './gift.ts';
import { readQuizText } from './text/read.ts';

export const readGift: ReadMaterial = (input, state) => {
  const text = sourceText(input);
  const isSure = input.options.format === 'gift' || /\.gift$/i.test(input.name ?? '');
  return isSure || isGift(text) ? buildQuizzes([giftQuiz(text)], state) : null;
};

export const readTyped: ReadMaterial = (input, state) => {
  const { quiz, isQuiz } = readQuizText(sourceText(input));
  if (!isQuiz && input.options.format !== 'quiz-text') return null;
  return buildQuizzes([quiz], state, { maths: 'none' });
};
