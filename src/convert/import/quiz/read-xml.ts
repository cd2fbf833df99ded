// The quiz formats that are one XML file.
import type { Element } from '@xmldom/xmldom';
import { readEdx } from './edx.ts';
import { readMoodle } from './moodle.ts';
import { isSalvaged, parseQuizXml } from './parse.ts';
import { readQti } from './qti/documents.ts';
import type { Quiz } from './record.ts';

export function readQtiXml(text: string): Quiz[] {
  const root = parseQuizXml(text, 'item');
  return withDamage(root, readQti([{ root }]));
}

export function readMoodleXml(text: string): Quiz[] {
  const root = parseQuizXml(text, 'question');
  return withDamage(root, [readMoodle(root)]);
}

export function readEdxXml(text: string): Quiz[] {
  return [readEdx(parseQuizXml(text))];
}

function withDamage(root: Element, quizzes: Quiz[]): Quiz[] {
  if (!isSalvaged(root)) return quizzes;
  const message =
    'The file is damaged or cut short. Only its questions were read, and more may be missing.';
  return [...quizzes, { items: [{ kind: 'loss', message }] }];
}
