// What the author meant by start tags that are never closed.

import type { Edit, Fix } from '../base/diagnostic.ts';
import { joinEdits } from './edits.ts';
import { isSpace, nameAt, spaceStart } from './characters.ts';
import { escapeLessThan, excerpt } from './faults.ts';
import { mistypedEndTag } from './mistyped.ts';
import { indentationAt } from './position.ts';
import type { StartTag } from './tokens.ts';
import { VOID_IN_HTML, type Vocabulary, isStyle, isTextual, isVerbatim } from './vocabulary.ts';

/** What follows the tag in "the <table> tag". */
const NAMED_AS_TAG = /^ (tag|element)s?\b/;
/** Two letters after a space, which are more likely a word than maths. */
const LATER_WORD = /\s\p{L}{2}/u;
/** A tag with the character on either side of it, as in "a<b>c" or "Use <b> for bold". */
const COMPARISON_OR_MENTION = /^(\w<\w>\w| <\w+>[ ,.])$/;

export interface LeftOpen {
  readonly tag: StartTag;
  /** Where the start tags of its children begin. */
  readonly children: readonly number[];
}

/** How to mend elements that were left open. */
export interface Closing {
  /** The tag that the author should look at. */
  readonly tag: StartTag;
  readonly advice: string;
  /** Absent if the text could as well mean something else. */
  readonly fix: Fix | undefined;
}

interface Cure {
  /** Null if it is in doubt. */
  readonly edit: Edit | null;
  readonly title: string;
  readonly advice: string;
  /** From here on, what seemed to be inside the element belongs to the one around it. */
  readonly end: number;
  /** It mends the element around this one too. */
  readonly isEndTag?: true;
}

/** Mends the elements that are open at `limit`, given outermost first, inside those named `around`. */
export function planClosing(
  source: string,
  elements: readonly LeftOpen[],
  around: readonly string[],
  limit: number,
  vocabulary: Vocabulary,
): Closing | undefined {
  const cures: (Cure & { tag: StartTag })[] = [];
  let handedOver: number[] = [];
  for (let index = elements.length - 1; index >= 0; index--) {
    const element = elements[index];
    if (!element) break;
    const outer = elements.slice(0, index).map(({ tag }) => tag);
    const children = [...element.children, ...handedOver];
    const place = { source, vocabulary, tag: element.tag, around, outer };
    const cure = cureFor(place, children, limit);
    cures.push({ ...cure, tag: element.tag });
    handedOver = children.filter((child) => child >= cure.end);
    if (cure.isEndTag) index--;
  }
  const [inner] = cures;
  if (!inner) return undefined;
  const edits = cures.flatMap(({ edit }) => edit ?? []);
  const title = cures.length > 1 ? 'Mend the open tags' : inner.title;
  const fix = edits.length === cures.length ? { title, edits: joinEdits(edits) } : undefined;
  return { tag: inner.tag, advice: inner.advice, fix };
}

interface Place {
  readonly source: string;
  readonly vocabulary: Vocabulary;
  readonly tag: StartTag;
  /** The names of the elements around it that do get their end tags. */
  readonly around: readonly string[];
  /** The tags around it that are left open too. */
  readonly outer: readonly StartTag[];
}

function cureFor(place: Place, children: readonly number[], limit: number): Cure {
  const { source, tag, vocabulary } = place;
  const name = excerpt(tag.name);
  if (isMeantAsText(place)) return showAsText(tag.from, tag.to, name);

  const end = firstSibling(place, children) ?? limit;
  const contentEnd = spaceStart(source, end);
  if (isMeantAsEndTag(place, contentEnd)) {
    const edit = { from: tag.from + 1, to: tag.from + 1, insert: '/' };
    const advice = `The second <${name}> lacks the / of an end tag.`;
    return { edit, title: `Write </${name}>`, advice, end: tag.to, isEndTag: true };
  }
  const mistyped = mistypedEndTag(source, tag, contentEnd, isTextual(vocabulary.roleOf(tag.name)));
  if (mistyped) {
    const advice = `The end tag of <${name}> is mistyped.`;
    return { edit: mistyped, title: `Write </${name}>`, advice, end: mistyped.to };
  }
  // In "Use the <p> tag</p>", the second tag has taken the end tag of the first.
  const mention = ` <${tag.name}> `;
  const isMention = contentEnd === end - 1 && source.startsWith(mention, contentEnd);
  if (isMention && contentEnd > tag.to && isTextual(vocabulary.roleOf(tag.name))) {
    return showAsText(end, end + 1, name);
  }

  const closing = { title: `Close <${name}>`, advice: `Close <${name}>.`, end };
  if (VOID_IN_HTML.has(tag.name) || contentEnd === tag.to) {
    return { ...closing, edit: { from: tag.to - 1, to: tag.to - 1, insert: '/' }, end: tag.to };
  }
  if (isInDoubt(place, contentEnd)) {
    const advice = `Close <${name}> where it should end, or write &lt; to show it as text.`;
    return { ...closing, advice, edit: null };
  }
  const lineEnd = /^[ \t]*(\r\n?|\n)/.exec(source.slice(tag.to, contentEnd))?.[1];
  const holdsLines = source[contentEnd - 1] === '>' && !isTextual(vocabulary.roleOf(tag.name));
  const layout = lineEnd && holdsLines ? lineEnd + (indentationAt(source, tag.from) ?? '') : '';
  const edit = { from: contentEnd, to: contentEnd, insert: `${layout}</${tag.name}>` };
  return { ...closing, edit };
}

function showAsText(from: number, end: number, name: string): Cure {
  const { title, edits } = escapeLessThan(from);
  return { edit: edits[0] ?? null, title, advice: `To show <${name}> as text, write &lt;.`, end };
}

/** As in List<String>, or a sentence about the <table> tag. */
function isMeantAsText({ source, tag, around, outer, vocabulary }: Place): boolean {
  const role = vocabulary.roleOf(tag.name);
  const closedRoles = around.map((name) => vocabulary.roleOf(name));
  if (closedRoles.some(isVerbatim)) return true;
  const isMention = NAMED_AS_TAG.test(source.slice(tag.to, tag.to + ' elements '.length));
  if (!isMention && (VOID_IN_HTML.has(tag.name) || isStyle(role))) return false;
  if (closedRoles.some(isTextual)) return true;
  return role === undefined && outer.some(({ name }) => isTextual(vocabulary.roleOf(name)));
}

/** As in <b>word<b>, or <p>One<p> with nothing after it on its line. */
function isMeantAsEndTag({ source, tag, outer, vocabulary }: Place, contentEnd: number): boolean {
  const opening = outer.at(-1);
  if (opening?.name !== tag.name || tag.attributes.length > 0) return false;
  if (VOID_IN_HTML.has(tag.name)) return false;
  const role = vocabulary.roleOf(tag.name);
  if (isStyle(role) || contentEnd === tag.to) return true;
  const endsLineOfText =
    /[\n\r]/.test(source.charAt(tag.to)) && !isSpace(source.charCodeAt(tag.from - 1));
  return role === 'text' && endsLineOfText;
}

/** The first of its seeming children that was meant to come after it. */
function firstSibling(
  { source, tag, vocabulary }: Place,
  children: readonly number[],
): number | undefined {
  const role = vocabulary.roleOf(tag.name);
  const depthOf = (offset: number): number | undefined => indentationAt(source, offset)?.length;
  const depth = depthOf(tag.from) ?? Infinity;
  // Indentation tells only where the author has indented what is inside.
  const indents = role === undefined ? depth > 0 : (depthOf(children[0] ?? 0) ?? 0) > depth;
  return children.find((child) => {
    const name = nameAt(source, child + 1);
    if (!vocabulary.canHold(tag.name, name)) return true;
    const childDepth = indents && !isTextual(role) && depth < Infinity ? depthOf(child) : undefined;
    return childDepth === undefined ? name === tag.name : childDepth <= depth;
  });
}

/**
 * Closing it might turn the words after a formula into maths, raise those after a power, or take the
 * b out of "a<b>c" or "Use <b> for bold".
 */
function isInDoubt({ source, tag, vocabulary }: Place, contentEnd: number): boolean {
  const role = vocabulary.roleOf(tag.name);
  const content = source.slice(tag.to, contentEnd);
  if (role === 'verbatim-style') return LATER_WORD.test(content);
  if (tag.name === 'sup' || tag.name === 'sub') return /\s/.test(content);
  return isStyle(role) && COMPARISON_OR_MENTION.test(source.slice(tag.from - 1, tag.to + 1));
}
