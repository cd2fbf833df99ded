import type { Edit, Range } from '../../base/diagnostic.ts';
import { escapeAttribute } from '../../xml/escape.ts';
import { type Attribute, valueRange } from '../../xml/tokens.ts';
import type { Target } from '../schema/index.ts';
import { topOf, elementAt, type SourceElement } from './element.ts';
import { labelOf } from './labels.ts';
import type { Shape, SourceTree } from './tree.ts';

export const MOST_IDS_LISTED = 200;

/** A component that has an id. The range is that of the id itself. */
export interface IdHolder extends Range {
  readonly id: string;
  /** The component's name, and its title or first words. */
  readonly description: string;
}

/** An id where it is written: on its component, or in an attribute that refers to it. */
export interface IdMention extends Range {
  readonly id: string;
  readonly isReference: boolean;
}

/** The elements, in order, that pass a test which is cheap enough to put to every one. */
function findElements(tree: SourceTree, test: (shape: Shape) => boolean): SourceElement[] {
  const found: SourceElement[] = [];
  function visit(parent: SourceElement): void {
    parent.shape.children.forEach((shape, index) => {
      const matches = test(shape);
      const element = (matches || shape.children.length > 0) && parent.child(index);
      if (!element) return;
      if (matches) found.push(element);
      visit(element);
    });
  }
  visit(topOf(tree));
  return found;
}

function fits({ schema, parent }: SourceElement, target: Target): boolean {
  if (target === 'component') return schema?.component !== undefined;
  if (schema?.name === 'Assessment') return true;
  return target === 'place' && schema?.name === 'Page' && parent?.schema?.name === 'Content';
}

function toHolder(element: SourceElement): IdHolder[] {
  const attribute = element.attribute('id');
  if (!attribute) return [];
  const description = [element.schema?.component, labelOf(element)].filter(Boolean).join(': ');
  return [{ id: attribute.value, description, ...valueRange(attribute) }];
}

/** The first components of the kind wanted whose id or description contains `query`. */
export function listIds(tree: SourceTree, target: Target, query = ''): IdHolder[] {
  const wanted = query.toLowerCase();
  const matches = ({ id, description }: IdHolder): boolean =>
    `${id} ${description}`.toLowerCase().includes(wanted);
  const holders: IdHolder[] = [];
  for (const element of findElements(tree, ({ id }) => Boolean(id))) {
    if (fits(element, target)) holders.push(...toHolder(element).filter(matches));
    if (holders.length === MOST_IDS_LISTED) break;
  }
  return holders;
}

/** The first component that has this id. */
export function findId(tree: SourceTree, id: string): IdHolder | undefined {
  const elements = findElements(tree, (shape) => shape.id === id);
  return elements.filter((element) => fits(element, 'component')).flatMap(toHolder)[0];
}

/** Gives a function that makes ids, such as `quiz` or `quiz-2`, that the document lacks. */
export function idMaker(tree: SourceTree): (stem: string) => string {
  let used: Set<string> | undefined;
  return (stem) => {
    used ??= new Set(usedIds(tree.top));
    let id = stem;
    for (let number = 2; used.has(id); number++) id = `${stem}-${number}`;
    return id;
  };
}

function usedIds(shape: Shape, ids: string[] = []): string[] {
  // An action may wait for a component that is about to be written, so its id is still free.
  if (shape.id && shape.name !== 'value') ids.push(shape.id);
  for (const child of shape.children) usedIds(child, ids);
  return ids;
}

function mentionsOn(element: SourceElement): IdMention[] {
  const allowed = element.allowedAttributes;
  const toMention = (attribute: Attribute): IdMention[] => {
    const kind = allowed.get(attribute.name)?.type.kind;
    if (attribute.value === '' || (kind !== 'id' && kind !== 'reference')) return [];
    if (kind === 'id' && !element.schema?.component) return [];
    return [{ id: attribute.value, isReference: kind === 'reference', ...valueRange(attribute) }];
  };
  return element.startTag()?.attributes.flatMap(toMention) ?? [];
}

/** The id under the cursor, or else the first in the start tag that the cursor is in or before. */
export function idAt(tree: SourceTree, position: number): IdMention | undefined {
  const element = elementAt(tree, tree.source[position] === '<' ? position + 1 : position);
  if (position >= element.content.from) return undefined;
  const mentions = mentionsOn(element);
  return mentions.find(({ from, to }) => from <= position && position <= to) ?? mentions[0];
}

export type Renaming = { readonly edits: Edit[] } | { readonly refusal: string };

/**
 * Renames the id at a position along with its references. Where two components share an id, the
 * references stay with the first, so renaming the second sets it apart.
 */
export function renameId(tree: SourceTree, position: number, newId: string): Renaming {
  const chosen = idAt(tree, position);
  if (!chosen) return { refusal: 'There is no id here.' };
  if (newId.trim() === '') return { refusal: 'An id cannot be empty.' };
  if (newId === chosen.id) return { edits: [] };

  const holder = findId(tree, chosen.id);
  const rival = findId(tree, newId);
  if (rival && holder) {
    return { refusal: `That id is taken (${rival.description}). Choose another.` };
  }

  const mayRefer = ({ id, name }: Shape): boolean => id === chosen.id || name.endsWith('Module');
  const references = findElements(tree, mayRefer)
    .flatMap(mentionsOn)
    .filter(({ id, isReference }) => isReference && id === chosen.id);
  const isLaterHolder = !chosen.isReference && chosen.from !== holder?.from;
  const renamed = isLaterHolder ? [chosen] : [...(holder ? [holder] : []), ...references];
  return { edits: renamed.map((range) => writeValue(tree.source, range, newId)) };
}

function writeValue(source: string, { from, to }: Range, value: string): Edit {
  const escaped = escapeAttribute(value);
  const insert = source[from - 1] === "'" ? escaped.replaceAll("'", '&apos;') : escaped;
  return { from, to, insert };
}
