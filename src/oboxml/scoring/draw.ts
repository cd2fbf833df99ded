import { componentName } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { childrenNamed } from '../model/nodes.ts';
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

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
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
    const { select, choose } = from.content;
    let children = childrenNamed(from, 'Question', 'QuestionBank');
    if (select === 'random' || select === 'random-unseen') children = shuffled(children, random);
    if (select !== 'random') children = children.toSorted(byUses);

    const count = attributeNumber(choose) ?? 0;
    for (const child of count >= 1 ? children.slice(0, count) : children) {
      if (componentName(child.type) === 'Question') {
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
