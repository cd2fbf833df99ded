import type { Range } from '../../base/diagnostic.ts';
import { spaceEnd, spaceStart } from '../../xml/characters.ts';
import type { ComponentName } from '../component-types.ts';
import { type Gaps, gapsFor } from './allowed.ts';
import { elementAt, type SourceElement, tokenBefore } from './element.ts';
import { idMaker } from './ids.ts';
import type { SnippetName } from './snippet-names.ts';
import { newDocument, type Snippet, SNIPPETS, type Surroundings } from './snippets.ts';
import { indented, numberFields } from './template.ts';
import type { SourceTree } from './tree.ts';

/** A range to replace by a template, whose later lines are indented like the line of `from`. */
export interface Insertion extends Range {
  readonly template: string;
}

export interface Place {
  readonly parent: SourceElement;
  readonly gaps: Gaps;
}

export function surroundingsOf(
  parent: SourceElement,
  makeId: Surroundings['makeId'],
): Surroundings {
  const isGraded = parent.isWithin('Assessment') && !parent.isWithin('Page');
  return { isGraded, isNumeric: parent.isWithin('NumericAssessment'), makeId };
}

/** Puts a snippet at the allowed place nearest to the cursor. Null if there is none. */
export function insertSnippet(
  tree: SourceTree,
  cursor: number,
  name: SnippetName,
): Insertion | null {
  const makeId = idMaker(tree);
  const { source, top } = tree;
  if (top.children.length === 0) {
    const from = spaceStart(source, source.length);
    const template = `${from > 0 ? '\n' : ''}${newDocument(name, makeId)}\n`;
    return { from, to: source.length, template: numberFields(template) };
  }
  const snippet = SNIPPETS[name];
  const start = elementAt(tree, cursor);
  const place = snippet.inQuestion
    ? placeInQuestion(start.lineage, cursor, snippet)
    : nearestPlace(start, cursor, snippet.component);
  if (!place) return null;
  const insertion = layOut(place, cursor, snippet.template(surroundingsOf(place.parent, makeId)));
  return { ...insertion, template: numberFields(insertion.template) };
}

function placeIn(parent: SourceElement, component: ComponentName): Place | null {
  // A question added from an assessment's own pages is not meant for them.
  const isQuestion = component === 'Question' || component === 'QuestionBank';
  if (isQuestion && parent.isWithin('Assessment') && parent.isWithin('Page')) return null;
  const gaps = parent.startTag()?.terminated ? gapsFor(parent, component) : null;
  return gaps && { parent, gaps };
}

export function nearestPlace(
  start: SourceElement,
  cursor: number,
  component: ComponentName,
): Place | null {
  return searchOutwards(start.lineage, cursor, (parent) => placeIn(parent, component));
}

/** A part of a question goes into the nearest one or nowhere, and never into another that has room. */
function placeInQuestion(
  lineage: SourceElement[],
  cursor: number,
  { element, component, inQuestion }: Snippet,
): Place | null {
  const isQuestion = ({ schema }: SourceElement): boolean => schema?.name === 'Question';
  const question =
    lineage.find(isQuestion) ??
    searchOutwards(lineage, cursor, (each) => (isQuestion(each) ? each : null));
  if (!question) return null;
  if (element === 'solution') {
    const { children } = question.shape;
    const gaps = { first: children.length, last: children.length };
    return children.some(({ name }) => name === element) ? null : { parent: question, gaps };
  }
  const within = lineage.slice(0, lineage.indexOf(question) + 1);
  const numeric = inQuestion?.numeric ?? component;
  return searchOutwards(
    within.length > 0 ? within : [question],
    cursor,
    (parent) => placeIn(parent, component) ?? placeIn(parent, numeric),
  );
}

/** Looks in each of the elements around the cursor in turn, and in what else that element holds. */
function searchOutwards<Found>(
  lineage: readonly SourceElement[],
  cursor: number,
  find: (element: SourceElement) => Found | null,
): Found | null {
  const distance = ({ from, to }: Range): number => Math.max(from - cursor, cursor - to, 0);

  function search(element: SourceElement, searched?: SourceElement): Found | null {
    const own = find(element);
    if (own) return own;
    const others = element.children().filter(({ from }) => from !== searched?.from);
    for (const child of others.sort((a, b) => distance(a) - distance(b))) {
      const place = search(child);
      if (place) return place;
    }
    return null;
  }

  let searched: SourceElement | undefined;
  for (const element of lineage) {
    const place = search(element, searched);
    if (place) return place;
    searched = element;
  }
  return null;
}

export function layOut({ parent, gaps }: Place, cursor: number, template: string): Insertion {
  const { source, content } = parent;
  const endTag = `</${parent.shape.name}>`;
  if (parent.startTag()?.selfClosing) {
    const from = spaceStart(source, parent.to - '/>'.length);
    return { from, to: parent.to, template: `>\n${indented(template)}\n${endTag}` };
  }
  const gap = Math.min(Math.max(parent.countChildrenBefore(cursor), gaps.first), gaps.last);
  const afterChild = spaceStart(source, parent.child(gap - 1)?.to ?? content.from);
  const gapEnd = parent.child(gap)?.from ?? content.to;
  const isInGap = afterChild <= cursor && cursor <= gapEnd && !isInComment(parent, cursor);
  const from = isInGap ? spaceStart(source, cursor) : afterChild;

  const isOnParentLine = !source.slice(parent.from, from).includes('\n');
  const lines = `\n${isOnParentLine ? indented(template) : template}`;
  const next = spaceEnd(source, from);
  const lastBreak = source.slice(from, next).lastIndexOf('\n');
  if (lastBreak < 0) {
    const nextIndentation = isOnParentLine && next < content.to ? '\t' : '';
    return { from, to: next, template: `${lines}\n${nextIndentation}` };
  }
  // A blank line that the author has opened for it is used up.
  const isOnBlankLine = /\n/.test(source.slice(from, cursor)) && cursor <= from + lastBreak;
  return { from, to: isOnBlankLine ? from + lastBreak : from, template: lines };
}

function isInComment(parent: SourceElement, cursor: number): boolean {
  const token = tokenBefore(parent, cursor);
  return token !== undefined && token.kind !== 'text' && cursor < token.to;
}
