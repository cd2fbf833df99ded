import type { DraftNode } from '../draft.ts';
import { childrenNamed, isNamed } from '../model/nodes.ts';
import { isSurvey } from '../model/questions.ts';
import { attributeNumber } from '../model/values.ts';

/** Gives a number from 0 up to, but not including, 1. `Math.random` is one. */
export type Random = () => number;

/** What one attempt drew. */
export interface Draw {
  /** In the order in which they are asked. */
  readonly questions: readonly DraftNode[];
  /** The nested banks that they came through. */
  readonly banks: readonly DraftNode[];
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** How many of its children a bank keeps. */
function keptBy(bank: DraftNode): number {
  const count = attributeNumber(bank.content.choose) ?? 0;
  return count >= 1 ? Math.floor(count) : Infinity;
}

/** The number of scored questions that a bank gives, if that is the same in every draw. */
export function scoredQuestionsIn(node: DraftNode): number | undefined {
  if (isNamed(node, 'Question')) return isSurvey(node) ? 0 : 1;
  const counts = childrenNamed(node, 'Question', 'QuestionBank').map(scoredQuestionsIn);
  const kept = counts.slice(0, keptBy(node));
  const varies = kept.length < counts.length && new Set(counts).size > 1;
  if (varies || !kept.every((count) => count !== undefined)) return undefined;
  return kept.reduce((sum, count) => sum + count, 0);
}

/** Draws the questions of an attempt from a QuestionBank, given the draws of the earlier ones. */
export function drawQuestions(bank: DraftNode, earlier: readonly Draw[], random: Random): Draw {
  const uses = new Map<DraftNode, number>();
  for (const node of earlier.flatMap((draw) => [...draw.questions, ...draw.banks])) {
    uses.set(node, (uses.get(node) ?? 0) + 1);
  }
  const byUses = (a: DraftNode, b: DraftNode): number => (uses.get(a) ?? 0) - (uses.get(b) ?? 0);

  const questions: DraftNode[] = [];
  const banks: DraftNode[] = [];
  const drawFrom = (from: DraftNode): void => {
    const { select } = from.content;
    let children = childrenNamed(from, 'Question', 'QuestionBank');
    if (select === 'random' || select === 'random-unseen') children = shuffled(children, random);
    if (select !== 'random') children = children.toSorted(byUses);

    for (const child of children.slice(0, keptBy(from))) {
      if (isNamed(child, 'Question')) {
        questions.push(child);
      } else {
        banks.push(child);
        drawFrom(child);
      }
    }
  };
  drawFrom(bank);
  return { questions, banks };
}
