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
import { lostSetting, type FindFile, type Html, type Quiz, type QuizItem } from '../record.ts';
import type { Banks } from './banks.ts';
import { readItem, type ItemSettings } from './item.ts';
import { fieldsOf, materialIn } from './material.ts';

/** What the package around a document adds to it. */
export interface Surroundings {
  readonly findFile?: FindFile;
  /** Canvas's settings for a quiz, from its assessment_meta.xml. */
  readonly canvasSettings?: Element;
  readonly banks: Banks;
}

export function readAssessment(assessment: Element, surroundings: Surroundings): Quiz {
  const fields = fieldsOf(assessment);
  const { findFile, canvasSettings, banks } = surroundings;
  const setting = (name: string): string => textOf(child(canvasSettings, name));
  const shuffle = setting('shuffle_answers') ? isYes(setting('shuffle_answers')) : undefined;

  const timeLimit = setting('time_limit') || (fields.get('qmd_timelimit') ?? '');
  const items = itemsIn(assessment, banks, { shuffle, findFile });
  return {
    title: setting('title') || attribute(assessment, 'title') || fields.get('bank_title'),
    description: setting('description') || introductionOf(assessment),
    attempts: positive(setting('allowed_attempts') || (fields.get('cc_maxattempts') ?? '')),
    isSurvey: /survey/i.test(setting('quiz_type') || (fields.get('bbmd_assessmenttype') ?? '')),
    items: positive(timeLimit) ? [lostSetting('time limit'), ...items] : items,
    findFile,
  };
}

function introductionOf(parent: Element): Html {
  const holders = [...children(parent, 'rubric'), ...children(parent, 'presentation_material')];
  return holders.map(materialIn).join('');
}

function itemsIn(parent: Element, banks: Banks, settings: ItemSettings): QuizItem[] {
  return children(parent).flatMap((element): QuizItem | QuizItem[] => {
    switch (nameOf(element)) {
      case 'item':
        return banks.isDrawn(element) ? [] : readItem(element, settings);
      case 'section':
        return [
          { kind: 'text', text: introductionOf(element), findFile: settings.findFile },
          ...sectionItems(element, banks, settings),
        ];
      case 'bankentry_item':
      case 'itemref':
        return drawnItems(banks.drawNamedBy(element), element, settings);
      default:
        return [];
    }
  });
}

function sectionItems(section: Element, banks: Banks, settings: ItemSettings): QuizItem[] {
  const selection = child(child(section, 'selection_ordering'), 'selection');
  const [reference] = descendants(selection, 'sourcebank_ref');
  const pick =
    positive(textOf(child(selection, 'selection_number'))) ??
    positive(fieldsOf(section).get('qmd_numberofitems') ?? '');
  let items = itemsIn(section, banks, settings);
  // Blackboard names what a group draws by its metadata, which is not followed.
  const drawsElsewhere = reference ?? descendants(selection, 'selection_metadata')[0];
  if (drawsElsewhere && items.length === 0) {
    items = drawnItems(banks.drawAll(textOf(reference)), section, settings);
  }
  return pick ? [{ kind: 'group', pick: Math.ceil(pick), items }] : items;
}

function drawnItems(items: readonly Element[], user: Element, settings: ItemSettings): QuizItem[] {
  return items.length > 0 ? items.map((item) => readItem(item, settings)) : [missingBank(user)];
}

function missingBank(user: Element): QuizItem {
  const title = attribute(user, 'title');
  const message = `Questions from a bank were left out${title && ` of ${quote(title)}`}: this file does not hold the bank. Export the whole course to get it.`;
  return { kind: 'loss', message };
}
