// The quiz formats that are XML, as readers of an input.
import type { Element } from '@xmldom/xmldom';
import { isZip, Zip } from '../../../base/zip.ts';
import type { ReadMaterial } from '../run.ts';
import { sourceText } from '../source-text.ts';
import { buildQuizzes } from './build-quizzes.ts';
import { edxQuiz } from './edx.ts';
import { moodleQuiz } from './moodle.ts';
import { isSalvaged, parseQuizXml } from './parse.ts';
import { qtiQuizzes } from './qti/documents.ts';
import { readQtiPackage } from './qti/package.ts';
import type { Quiz } from './record.ts';

export const readQti: ReadMaterial = (input, state) => {
  if (isZip(input.bytes)) {
    const quizzes = readQtiPackage(new Zip(input.bytes));
    return quizzes && buildQuizzes(quizzes, state);
  }
  const root = parseQuizXml(sourceText(input), 'item');
  return buildQuizzes(withDamage(root, qtiQuizzes([{ root }])), state);
};

export const readMoodle: ReadMaterial = (input, state) => {
  const root = parseQuizXml(sourceText(input), 'question');
  return buildQuizzes(withDamage(root, [moodleQuiz(root)]), state);
};

export const readEdx: ReadMaterial = (input, state) =>
  buildQuizzes([edxQuiz(parseQuizXml(sourceText(input)))], state);

function withDamage(root: Element, quizzes: Quiz[]): Quiz[] {
  if (!isSalvaged(root)) return quizzes;
  const message =
    'The file is damaged or cut short. Only its questions were read, and more may be missing.';
  return [...quizzes, { items: [{ kind: 'loss', message }] }];
}
