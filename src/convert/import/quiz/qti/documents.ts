// QTI documents as quizzes, with the banks that they share.
import type { Element } from '@xmldom/xmldom';
import { attribute, children, nameOf } from '../elements.ts';
import type { FindFile, Quiz } from '../record.ts';
import { Banks } from './banks.ts';
import { readAssessmentItem } from './item-2.ts';
import { readAssessment } from './quizzes.ts';

export interface QtiDocument {
  readonly root: Element;
  readonly findFile?: FindFile;
}

/** Each assessment is a quiz, and so is what none draws of each bank. Loose items make one more. */
export function qtiQuizzes(
  documents: readonly QtiDocument[],
  settings: readonly Element[] = [],
): Quiz[] {
  const settingsByIdent = new Map(settings.map((one) => [attribute(one, 'identifier'), one]));
  const banks = new Banks(documents.flatMap(({ root }) => children(root, 'objectbank')));
  const read = (element: Element, findFile?: FindFile): Quiz =>
    readAssessment(element, {
      findFile,
      banks,
      canvasSettings: settingsByIdent.get(attribute(element, 'ident')),
    });
  const readAll = (name: string): Quiz[] =>
    documents.flatMap(({ root, findFile }) =>
      children(root, name).map((element) => read(element, findFile)),
    );

  const quizzes = [...readAll('assessment'), ...readAll('objectbank')];
  const loose = documents.flatMap(({ root, findFile }) =>
    nameOf(root) === 'assessmentItem'
      ? readAssessmentItem(root, findFile)
      : read(root, findFile).items,
  );
  return loose.length > 0 ? [...quizzes, { items: loose }] : quizzes;
}
