import type { Edit } from '../base/diagnostic.ts';
import { nameEnd, spaceStart } from './escape.ts';
import { indentationAt } from './position.ts';
import type { StartTag } from './tokens.ts';

/** Authors leave these open out of HTML habit. */
const VOID_IN_HTML = new Set(['br', 'hr', 'img']);

/**
 * The edit that closes an element where its author most likely meant it to end: before the first
 * child that looks like a sibling, else at `limit`. `children` are the offsets of their start tags.
 */
export function closingEdit(
  source: string,
  tag: StartTag,
  children: readonly number[],
  limit: number,
): Edit {
  const indentation = indentationAt(source, tag.from);
  const looksLikeSibling = (child: number): boolean => {
    if (source.slice(child + 1, nameEnd(source, child + 1)) === tag.name) return true;
    const childIndentation = indentationAt(source, child);
    if (!indentation || childIndentation === null) return false;
    return childIndentation.length <= indentation.length;
  };
  const end = children.find(looksLikeSibling) ?? limit;
  const contentEnd = spaceStart(source, end);
  if (VOID_IN_HTML.has(tag.name) || contentEnd === tag.to) {
    return { from: tag.to - 1, to: tag.to - 1, insert: '/' };
  }
  const lineEnd = /^[ \t]*(\r\n?|\n)/.exec(source.slice(tag.to, contentEnd))?.[1];
  const isBlock = lineEnd !== undefined && source[contentEnd - 1] === '>';
  const layout = isBlock ? lineEnd + (indentation ?? '') : '';
  return { from: contentEnd, to: contentEnd, insert: `${layout}</${tag.name}>` };
}
