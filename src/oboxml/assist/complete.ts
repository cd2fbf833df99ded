import { nameEnd, spaceEnd } from '../../xml/characters.ts';
import { nameRange, type StartTag } from '../../xml/tokens.ts';
import { LIST_TYPE, VARIABLES, wordsOf } from '../schema/index.ts';
import { holdsStyledText } from './allowed.ts';
import { completeInTag } from './complete-attribute.ts';
import { suggestElements, suggestNames } from './complete-element.ts';
import { elementAt, type SourceElement, tokenBefore } from './element.ts';
import { idMaker } from './ids.ts';
import type { Suggestion, Suggestions } from './suggestion.ts';
import { readTree, type SourceTree } from './tree.ts';

const LONGEST_WORD = 80;

/**
 * What may be written at the cursor. Unless the author has asked, it stays quiet where they may
 * simply be writing, or about to start a new line.
 */
export function complete(tree: SourceTree, cursor: number, isAsked = false): Suggestions | null {
  const suggestions = suggest(tree, cursor, isAsked);
  return suggestions?.options.length ? suggestions : null;
}

function suggest(tree: SourceTree, cursor: number, isAsked: boolean): Suggestions | null {
  const { source } = tree;
  const element = elementAt(tree, cursor);
  const tag = element.startTag();
  if (tag && isInside(tag, source, cursor)) {
    if (cursor > nameRange(tag).to) return completeInTag(tree, element, tag, cursor);
    const isWritten = tag.terminated && (element.hasEndTag || tag.selfClosing);
    return isWritten ? completeName(tree, element, cursor) : completeTag(tree, tag.from, cursor);
  }
  const token = tokenBefore(element, cursor);
  if (token?.kind === 'end' && cursor >= nameRange(token).from && cursor <= nameRange(token).to) {
    return completeEndTag(tree, token.from, cursor);
  }
  const isInSection = token && token.kind !== 'text' && source.slice(token.to - 1, cursor) !== '>';
  if (isInSection) return null;
  if (source[cursor - 1] === '<') return completeTag(tree, cursor - 1, cursor);
  return completeInContent(tree, element, cursor, isAsked);
}

function isInside(tag: StartTag, source: string, cursor: number): boolean {
  return tag.terminated ? cursor < tag.to : cursor <= spaceEnd(source, tag.to);
}

/** The element that is open at `from`, once the half-typed tag there no longer muddles the nesting. */
function parentWithout(tree: SourceTree, from: number, to: number): SourceElement {
  return elementAt(readTree(tree.source.slice(0, from) + tree.source.slice(to), tree), from);
}

function completeName(tree: SourceTree, element: SourceElement, cursor: number): Suggestions {
  const from = element.from + '<'.length;
  const replacesAfter = nameEnd(tree.source, from) - cursor;
  const names = suggestNames(parentWithout(tree, element.from, element.to), element.from);
  return { from, options: names.map((name) => ({ ...name, replacesAfter })) };
}

function completeTag(tree: SourceTree, from: number, cursor: number): Suggestions {
  const replacesAfter = tree.source[cursor] === '>' ? 1 : 0;
  const parent = parentWithout(tree, from, cursor + replacesAfter);
  const options = suggestElements(parent, from, idMaker(tree)).map((option): Suggestion => ({
    ...option,
    template: option.template?.slice('<'.length),
    replacesAfter,
  }));
  if (parent.parent && !parent.hasEndTag) options.unshift(endTagFor(parent, '/', replacesAfter));
  return { from: from + '<'.length, options };
}

function completeEndTag(tree: SourceTree, tagFrom: number, cursor: number): Suggestions | null {
  const from = tagFrom + '</'.length;
  const nameTo = nameEnd(tree.source, from);
  const to = tree.source[nameTo] === '>' ? nameTo + 1 : nameTo;
  const parent = parentWithout(tree, tagFrom, to);
  return parent.parent ? { from, options: [endTagFor(parent, '', to - cursor)] } : null;
}

function endTagFor({ shape }: SourceElement, prefix: string, replacesAfter: number): Suggestion {
  const label = prefix + shape.name;
  return { kind: 'element', label, detail: 'end tag', help: [], text: `${label}>`, replacesAfter };
}

function completeInContent(
  tree: SourceTree,
  element: SourceElement,
  cursor: number,
  isAsked: boolean,
): Suggestions | null {
  const before = tree.source.slice(Math.max(0, cursor - LONGEST_WORD), cursor);
  const variable = /\{\{([\w:]*)$/.exec(before)?.[1];
  if (variable !== undefined) {
    const isAllowed = holdsStyledText(element) && element.isWithin('Assessment');
    return isAllowed ? completeVariable(tree.source, cursor - variable.length, cursor) : null;
  }
  const word = /\w*$/.exec(before)?.[0] ?? '';
  if (element.schema?.name === 'type' && (isAsked || word !== '')) {
    const words = [...wordsOf(LIST_TYPE)];
    const options = words.map(([label, help]): Suggestion => ({
      kind: 'value',
      label,
      help: [help],
    }));
    return { from: cursor - word.length, options };
  }
  if (!isAsked) return null;
  // Where no text belongs, a word before the cursor can only be the start of a name.
  const from = holdsStyledText(element) ? cursor : cursor - word.length;
  return { from, options: suggestElements(element, cursor, idMaker(tree)) };
}

function completeVariable(source: string, from: number, cursor: number): Suggestions {
  const after = source.slice(cursor, cursor + LONGEST_WORD);
  const replacesAfter = /^[\w:]*\}\}/.exec(after)?.[0].length ?? 0;
  const options = [...VARIABLES].map(([label, help]): Suggestion => ({
    kind: 'value',
    label,
    help: [help],
    text: `${label}}}`,
    replacesAfter,
  }));
  return { from, options };
}
