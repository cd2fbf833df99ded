// A start tag with a fault in it may be no tag at all, or may have run on into the text after it.

import type { Edit } from '../base/diagnostic.ts';
import { spaceEnd } from './characters.ts';
import type { StartTag } from './tokens.ts';
import { VOID_IN_HTML, type Vocabulary, isStyle, isTextual } from './vocabulary.ts';

/** How far an end tag is looked for. It also bounds how much text is read twice. */
const WINDOW = 5000;
const TAG = /<(\/?)([\w.:-]+)/g;
/** Words, and no tag, just before the end. */
const ENDS_WITH_TEXT = /[^\s>][ \t]*$/;
const NAME_AND_VALUE = /^\S+\s+[\w:.-]+=["'“”]/;

/** Either its `<` is a less-than sign, or it is `tag`, once `edit` has given it its `>`. */
export type Rereading = 'text' | { readonly tag: StartTag; readonly edit: Edit };

/** A likelier reading of a faulty tag, if there is one. `open` names the elements around it. */
export function reread(
  source: string,
  tag: StartTag,
  open: readonly string[],
  vocabulary: Vocabulary,
): Rereading | undefined {
  if (tag.to - tag.from > WINDOW) return undefined;
  const holder = open.findLast((name) => isTextual(vocabulary.roleOf(name)));
  const after = source.slice(tag.from + 1, tag.from + WINDOW);
  const isKnown = vocabulary.roleOf(tag.name) !== undefined;
  const ends = unmatchedEndTags(after, holder ?? open.at(-1));
  const isOwn = (name: string): boolean => !open.includes(name);
  // In <pHello world</p>, the name has run on too.
  const isGlued = (name: string): boolean =>
    !isKnown && tag.name.startsWith(name) && isTextual(vocabulary.roleOf(name));
  const name = ends.filter(isOwn).find((end) => end === tag.name || isGlued(end));

  const followsText = ENDS_WITH_TEXT.test(source.slice(Math.max(0, tag.from - 80), tag.from));
  if (name === undefined && (holder !== undefined || followsText)) {
    const isMeant = VOID_IN_HTML.has(tag.name) || (isKnown && NAME_AND_VALUE.test(after));
    if (!isMeant) return 'text';
  }
  return endBeforeText(source, tag, name ?? tag.name, vocabulary);
}

/** The names of the end tags in `text` that close nothing in it, up to that of `last`. */
function unmatchedEndTags(text: string, last: string | undefined): string[] {
  const started: string[] = [];
  const names: string[] = [];
  for (const [, slash, name = ''] of text.matchAll(TAG)) {
    const index = started.lastIndexOf(name);
    if (!slash) started.push(name);
    else if (name === last) break;
    else if (index >= 0) started.length = index;
    else names.push(name);
  }
  return names;
}

/** The tag of an element that holds text, ended before the first word that is not an attribute. */
function endBeforeText(
  source: string,
  tag: StartTag,
  name: string,
  vocabulary: Vocabulary,
): Rereading | undefined {
  const role = vocabulary.roleOf(name);
  const words = tag.attributes.filter(({ valueFrom, to }) => valueFrom === to);
  const isWhole = tag.terminated && name === tag.name && words.length < 2;
  if (!isTextual(role) || VOID_IN_HTML.has(name) || isWhole) return undefined;
  let to = tag.from + 1 + name.length;
  const attributes = [];
  for (const attribute of tag.attributes) {
    if (attribute.from !== spaceEnd(source, to) || attribute.valueTo === attribute.to) break;
    attributes.push(attribute);
    to = attribute.to;
  }
  // A paragraph would show the space that stood in place of its >.
  const space = !isStyle(role) && source[to] === ' ' ? 1 : 0;
  return {
    tag: { ...tag, name, to, attributes, selfClosing: false, terminated: true },
    edit: { from: to, to: to + space, insert: '>' },
  };
}
