import { counted, grouped } from '../../base/wording.ts';
import { componentName } from '../../oboxml/component-types.ts';
import type { DraftNode } from '../../oboxml/draft.ts';
import { walk } from '../../oboxml/model/walk.ts';
import type { Imported } from './material.ts';

export function isQuestion({ type }: DraftNode): boolean {
  return componentName(type) === 'Question';
}

/** "14 of 17 questions", "3 questions", or nothing if the source had none. */
export function questionsOf({ blocks, losses }: Pick<Imported, 'blocks' | 'losses'>): string {
  const kept = blocks.flatMap((block) => [...walk(block)].filter(isQuestion)).length;
  const all = kept + losses.filter(({ rule }) => rule === 'question-not-imported').length;
  if (all === 0) return '';
  return `${kept < all ? `${grouped(kept)} of ` : ''}${counted(all, 'question')}`;
}

/** "14 of 17 questions" for a quiz, and "5 pages and 3 questions" for a lesson. */
export function summaryOf(imported: Imported): string {
  const pages = imported.assessments.length > 0 ? '' : counted(imported.pages.length, 'page');
  return [pages, questionsOf(imported)].filter(Boolean).join(' and ');
}
