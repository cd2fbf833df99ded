import { useState, type ReactNode } from 'react';
import { grouped } from '../../base/wording.ts';
import { Button } from '../../ui/Button.tsx';

/** The weight that is drawn at a time. A long page of a real lesson has a few hundred. */
const PORTION = 3_000;
/** A heavier item counts as this much, because it rations its own content. */
const HEAVIEST = 0.9 * PORTION;

/** The first items of a list that may be too long to draw, and a button that brings more. */
export function usePortion<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => number,
): [shown: readonly Item[], more: ReactNode] {
  const [portions, setPortions] = useState(1);

  let count = 0;
  let weight = 0;
  for (const item of items) {
    weight += Math.min(HEAVIEST, weightOf(item));
    if (weight > portions * PORTION) break;
    count++;
  }
  if (count === items.length) return [items, null];

  return [
    items.slice(0, count),
    <Button
      key="more"
      variant="outlined"
      className="lesson-more"
      onClick={() => setPortions(portions + 1)}
    >
      Show more ({grouped(items.length - count)} left)
    </Button>,
  ];
}
