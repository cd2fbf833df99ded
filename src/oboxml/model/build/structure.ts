import type { DraftNode } from '../../draft.ts';
import { atLeastOneBlock, button, paragraph } from './blocks.ts';
import { nestedPage } from './nested-page.ts';
import { node, words } from './node.ts';

export function page(title: string | undefined, blocks: readonly DraftNode[]): DraftNode {
  return node('Page', { title: words(title) }, atLeastOneBlock(blocks));
}

export interface AssessmentParts {
  /** Unique in the module: the start buttons name it. */
  readonly id: string;
  readonly title: string;
  /** Unlimited unless it is a whole number from 1 up. */
  readonly attempts?: number;
  /** What stands above the start button. */
  readonly introduction?: readonly DraftNode[];
  /** A `bank` with at least one question in it. */
  readonly bank: DraftNode;
}

/** A graded quiz. Answers are shown after the last attempt, or after each if there is no limit. */
export function assessment(parts: AssessmentParts): DraftNode {
  const { id, title, attempts = Infinity, introduction = [], bank } = parts;
  const isLimited = Number.isInteger(attempts) && attempts >= 1;
  const start = { type: 'assessment:startAttempt', value: { id } };

  const afterwards = [paragraph('Your attempt is complete.')];
  if (attempts !== 1) {
    if (isLimited) afterwards.push(paragraph('Attempts left: {{assessment:attemptsRemaining}}'));
    afterwards.push(button('Retake the quiz', start));
  }
  const content = {
    title: words(title),
    attempts: isLimited ? attempts : 'unlimited',
    review: isLimited ? 'no-attempts-remaining' : 'always',
    scoreActions: [{ for: '[0,100]', page: nestedPage(afterwards) }],
  };
  const opening = page(undefined, [...introduction, button('Start the quiz', start)]);
  return { ...node('Assessment', content, [opening, bank]), id };
}

export function module(
  title: string,
  pages: readonly DraftNode[],
  assessments: readonly DraftNode[] = [],
): DraftNode {
  const content = node('Content', {}, pages.length > 0 ? pages : [page(title, [])]);
  return node('Module', { title: words(title) }, [content, ...assessments]);
}
