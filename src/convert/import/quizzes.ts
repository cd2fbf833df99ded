// The quiz formats, as readers of an input.
import { isZip, Zip } from '../../base/zip.ts';
import { buildQuizzes } from './quiz/build-quizzes.ts';
import { isGift, readGift as readGiftText } from './quiz/gift.ts';
import { readQtiPackage } from './quiz/qti/package.ts';
import { readEdxXml, readMoodleXml, readQtiXml } from './quiz/read-xml.ts';
import { readQuizText } from './quiz/text/read.ts';
import type { ReadMaterial } from './run.ts';
import { sourceText } from './source-text.ts';

export const readQti: ReadMaterial = (input, state) => {
  const quizzes = isZip(input.bytes)
    ? readQtiPackage(new Zip(input.bytes))
    : readQtiXml(sourceText(input));
  return quizzes && buildQuizzes(quizzes, state);
};

export const readMoodle: ReadMaterial = (input, state) =>
  buildQuizzes(readMoodleXml(sourceText(input)), state);

export const readEdx: ReadMaterial = (input, state) =>
  buildQuizzes(readEdxXml(sourceText(input)), state);

export const readGift: ReadMaterial = (input, state) => {
  const text = sourceText(input);
  const isSure = input.options.format === 'gift' || /\.gift$/i.test(input.name ?? '');
  return isSure || isGift(text) ? buildQuizzes([readGiftText(text)], state) : null;
};

export const readTypedQuiz: ReadMaterial = (input, state) => {
  const { quiz, isQuiz } = readQuizText(sourceText(input));
  if (!isQuiz && input.options.format !== 'quiz-text') return null;
  return buildQuizzes([quiz], state, { maths: 'none' });
};
