// The quizzes in one QTI 1.2 document.
import type { Element } from '@xmldom/xmldom';
import { quote } from '../../../../base/wording.ts';
import {
  attribute,
  child,
  children,
  descendants,
  isYes,
  nameOf,
  positive,
  textOf,
} from '../elements.ts';
import { lostSetting, type FindFile, type Quiz, type QuizItem } from '../record.ts';
import { readItem, type ItemSettings } from './item.ts';
import { fieldsOf, materialIn } from './material.ts';

/** What the package around a document adds to it. */
export interface Surroundings {
  readonly findFile?: FindFile;
  /** Canvas's settings for a quiz, from its assessment_meta.xml. */
  settingsOf(ident: string): Element | undefined;
  /** The items of a bank that a quiz draws from. */
  bank(ident: string): Element[] | undefined;
  /** Throws once the copies of such items are more than a module can hold. */
  countCopy(item: Element): void;
}

export function readAssessment(assessment: Element, surroundings: Surroundings): Quiz {
  const fields = fieldsOf(assessment);
  const canvas = surroundings.settingsOf(attribute(assessment, 'ident'));
  const setting = (name: string): string => textOf(child(canvas, name));
  const { findFile } = surroundings;
  const shuffle = setting('shuffle_answers') ? isYes(setting('shuffle_answers')) : undefined;

  const timeLimit = setting('time_limit') || (fields.get('qmd_timelimit') ?? '');
  const items = itemsIn(assessment, surroundings, { shuffle, findFile });
  const introductions = children(assessment).filter((element) =>
    /^(presentation_material|rubric)$/.test(nameOf(element)),
  );
  return {
    title: setting('title') || attribute(assessment, 'title') || fields.get('bank_title'),
    description: setting('description') || introductions.map(materialIn).join(''),
    attempts: positive(setting('allowed_attempts') || (fields.get('cc_maxattempts') ?? '')),
    isSurvey: /survey/i.test(setting('quiz_type') || (fields.get('bbmd_assessmenttype') ?? '')),
    items: positive(timeLimit) ? [lostSetting('time limit'), ...items] : items,
    findFile,
  };
}

function itemsIn(parent: Element, surroundings: Surroundings, settings: ItemSettings): QuizItem[] {
  return children(parent).flatMap((element): QuizItem | QuizItem[] => {
    const name = nameOf(element);
    if (name === 'item') return readItem(element, settings);
    if (name === 'section') return sectionItems(element, surroundings, settings);
    if (name !== 'bankentry_item') return [];
    const bank = surroundings.bank(attribute(element, 'sourcebank_ref'));
    const item = bank?.find((one) => attribute(one, 'ident') === attribute(element, 'item_ref'));
    return item ? copyOf(item, surroundings, settings) : missingBank(element);
  });
}

function sectionItems(
  section: Element,
  surroundings: Surroundings,
  settings: ItemSettings,
): QuizItem[] {
  const selection = child(child(section, 'selection_ordering'), 'selection');
  const [reference] = descendants(selection, 'sourcebank_ref');
  let items = itemsIn(section, surroundings, settings);
  if (reference && items.length === 0) {
    const bank = surroundings.bank(textOf(reference));
    if (!bank) return [missingBank(section)];
    items = bank.map((item) => copyOf(item, surroundings, settings));
  }
  const pick = positive(textOf(child(selection, 'selection_number')));
  return pick ? [{ kind: 'group', pick: Math.ceil(pick), items }] : items;
}

function copyOf(item: Element, surroundings: Surroundings, settings: ItemSettings): QuizItem {
  surroundings.countCopy(item);
  return readItem(item, settings);
}

function missingBank(user: Element): QuizItem {
  const title = attribute(user, 'title');
  const message = `Questions from a bank were left out${title && ` of ${quote(title)}`}: this file does not hold the bank. Export the whole course to get it.`;
  return { kind: 'loss', message };
}
