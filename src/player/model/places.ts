import { attributeText } from '../../oboxml/scoring/parsed.ts';
import { sizeOf, textOf } from './attributes.ts';
import { partsNamed, type Part } from './parts.ts';
import { textItems } from './text.ts';

const MAX_TITLE = 200;

/** What the viewer shows one at a time: a Page of Content, an Assessment, or a whole fragment. */
export interface Place {
  readonly part: Part;
  readonly title: string;
  /** The Content that holds the page. */
  readonly section?: Part;
}

export function titleOf(part: Part, fallback: string): string {
  return textOf(part, 'title').trim().slice(0, MAX_TITLE) || fallback;
}

export function placesOf(root: Part): Place[] {
  if (root.name !== 'Module') return [{ part: root, title: titleOf(root, root.name ?? 'Page') }];

  return root.children.flatMap((section): Place[] => {
    if (section.name === 'Assessment') {
      return [{ part: section, title: titleOf(section, 'Assessment') }];
    }
    if (section.name === 'Page') return [{ part: section, title: titleOf(section, 'Page') }];
    if (section.name !== 'Content') return [];
    return partsNamed(section, 'Page').map((part, index) => ({
      part,
      section,
      title: titleOf(part, `Page ${index + 1}`),
    }));
  });
}

export function startOf(root: Part, places: readonly Place[]): Place | undefined {
  const start = attributeText(root.node.content.start);
  return places.find(({ part }) => part.node.id === start) ?? places[0];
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
      return [{ part, title: titleOf(part, `Question ${++questions}`) }];
    }
    if (part.name === 'QuestionBank') return landmarksOf(part);
    if (part.name !== 'Heading') return [];

    const level = sizeOf(part, 'headingLevel');
    const title = textItems(part.node.content.textGroup)[0]?.text.value.trim();
    const isListed = level === 2 || (level === 1 && index > 0);
    return isListed && title ? [{ part, title: title.slice(0, MAX_TITLE) }] : [];
  });
}
