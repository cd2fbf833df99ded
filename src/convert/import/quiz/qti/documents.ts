// QTI documents as quizzes, with the banks that they share.
import type { Element } from '@xmldom/xmldom';
import { LIMITS, limitExceeded } from '../../../../base/limits.ts';
import { Unreadable } from '../../../../base/unreadable.ts';
import { attribute, children, descendants, nameOf } from '../elements.ts';
import type { FindFile, Quiz } from '../record.ts';
import { readAssessmentItem } from './item-2.ts';
import { readAssessment } from './quizzes.ts';

export interface QtiDocument {
  readonly root: Element;
  readonly findFile?: FindFile;
}

/** The characters of OboXML around a question's own words. */
const SMALLEST_QUESTION = 200;

/** Each assessment is a quiz, and so is each bank that none draws from. Loose items make one more. */
export function readQti(
  documents: readonly QtiDocument[],
  settings: readonly Element[] = [],
): Quiz[] {
  const byIdent = (elements: readonly Element[], name: string): Map<string, Element> =>
    new Map(elements.map((element) => [attribute(element, name), element]));
  const settingsByIdent = byIdent(settings, 'identifier');
  const banks = byIdent(
    documents.flatMap(({ root }) => children(root, 'objectbank')),
    'ident',
  );
  const drawnFrom = new Map<Element, Element[]>();

  function bank(ident: string): Element[] | undefined {
    const found = banks.get(ident);
    if (!found) return undefined;
    const items = drawnFrom.get(found) ?? descendants(found, 'item');
    drawnFrom.set(found, items);
    return items;
  }
  // Many groups may draw on one bank, and each gets its own copy of the questions.
  let copied = 0;
  function countCopy(item: Element): void {
    copied += SMALLEST_QUESTION + (item.textContent?.length ?? 0);
    if (copied > LIMITS.xmlSize) throw new Unreadable(limitExceeded('xmlSize'));
  }
  const read = (element: Element, findFile?: FindFile): Quiz =>
    readAssessment(element, {
      findFile,
      bank,
      countCopy,
      settingsOf: (ident) => settingsByIdent.get(ident),
    });
  const readAll = (name: string): Quiz[] =>
    documents.flatMap(({ root, findFile }) =>
      children(root, name)
        .filter((element) => !drawnFrom.has(element))
        .map((element) => read(element, findFile)),
    );

  const quizzes = [...readAll('assessment'), ...readAll('objectbank')];
  const loose = documents.flatMap(({ root, findFile }) =>
    nameOf(root) === 'assessmentItem'
      ? readAssessmentItem(root, findFile)
      : read(root, findFile).items,
  );
  return loose.length > 0 ? [...quizzes, { items: loose }] : quizzes;
}
