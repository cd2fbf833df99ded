import { placesOf } from '../../oboxml/model/places.ts';
import { firstItemOf, headingLevelOf } from '../../oboxml/model/text.ts';
import { MAX_TITLE, shortTitleOf } from './limits.ts';
import type { Part } from './parts.ts';

/** A place of the model, by its parts. */
export interface Place {
  readonly part: Part;
  readonly title: string;
  readonly section: Part | undefined;
}

export function placesAmong(root: Part): Place[] {
  const outerParts = [root, ...root.children.flatMap((section) => [section, ...section.children])];
  const partOf = new Map(outerParts.map((part) => [part.node, part]));
  return placesOf(root.node).map(({ node, title, section }) => ({
    part: partOf.get(node) ?? root,
    title: title.slice(0, MAX_TITLE),
    section: section && partOf.get(section),
  }));
}

/** The place that a chain of parts leads through. */
export function placeAlong(places: readonly Place[], chain: readonly Part[]): Place | undefined {
  const parts = new Set(chain);
  return places.find(({ part }) => parts.has(part));
}

/** A heading or a question that the menu lists under the current page. */
export interface Landmark {
  readonly part: Part;
  readonly title: string;
}

export function landmarksOf(parent: Part): Landmark[] {
  let questions = 0;
  return parent.children.flatMap((part, index): Landmark[] => {
    if (part.name === 'Question') {
      return [{ part, title: shortTitleOf(part.node, `Question ${++questions}`) }];
    }
    if (part.name === 'QuestionBank' || part.name === 'Excerpt') return landmarksOf(part);
    if (part.name !== 'Heading') return [];

    const level = headingLevelOf(part.node);
    const title = firstItemOf(part.node)?.text.value.trim();
    const isListed = level === 2 || (level === 1 && index > 0);
    return isListed && title ? [{ part, title: title.slice(0, MAX_TITLE) }] : [];
  });
}
