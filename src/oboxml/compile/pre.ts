import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { attributeMarkup, childBreak, replace, siblingBreak } from '../../xml/edits.ts';
import { escapeText } from '../../xml/escape.ts';
import { LineIndex } from '../../xml/position.ts';
import { contentRange, spanOf } from '../../xml/spans.ts';
import type { StartTag } from '../../xml/tokens.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode, StyleRange, TextItem } from '../draft.ts';
import { makeFix, shift } from '../problems.ts';
import { asStrings, nodeFor, warnOfCarriageReturns } from './attributes.ts';
import { isProgramText } from './code-samples.ts';
import { type Context, startTagOf } from './context.ts';
import { splitAlign } from './paragraphs.ts';
import { isPlainText, keptRuns, type Piece } from './pieces.ts';
import { ZERO_WIDTH_SPACE, cdataEdits, hidesSpace, textMarkup } from './text-warnings.ts';
import { joinPieces, piecesOf } from './text.ts';
import { OBOXML_VOCABULARY } from './vocabulary.ts';

const CODE = componentType('Code');
/** Attributes that are copied to every line count as one more element for each this many units. */
const UNITS_PER_ELEMENT = 100;

interface Line {
  readonly item: TextItem;
  /** The tag behind each of the item's ranges. */
  readonly tags: StartTag[];
}

export function compilePre(element: Element, context: Context): DraftNode {
  const { align, others } = splitAlign(element);
  const node = nodeFor(CODE, element, context, others);
  const errorsBefore = context.errorCount;
  const pieces = piecesOf(element, context);
  const { value, styleList } = joinPieces(pieces, context);
  const tags = pieces.flatMap(({ kind, span }) =>
    kind === 'open' && span.kind === 'element' ? [span.startTag] : [],
  );
  if (!context.allowImplied(impliedCount(element, pieces), startTagOf(element))) return node;

  const lines = splitLines(value, styleList, tags);
  if (align) {
    const data = asStrings([align], context);
    for (const { item } of lines) item.data = { ...data, ...item.data };
  }
  node.content.textGroup = lines.map(({ item }) => item);
  if (context.origins) markLines(element, lines, context);
  if (context.errorCount === errorsBefore) warnOfMarkup(element, pieces, lines, context);
  return node;
}

/** Each line break adds an item, and a piece of every range that is open. */
function impliedCount(element: Element, pieces: readonly Piece[]): number {
  const weigh = ({ from, to }: StartTag): number => 1 + Math.floor((to - from) / UNITS_PER_ELEMENT);
  let perBreak = weigh(startTagOf(element));
  let count = 0;
  for (const { kind, span, value } of pieces) {
    if (span.kind === 'element' && kind === 'open') perBreak += weigh(span.startTag);
    if (span.kind === 'element' && kind === 'close') perBreak -= weigh(span.startTag);
    for (let at = value.indexOf('\n'); at >= 0; at = value.indexOf('\n', at + 1)) count += perBreak;
  }
  return count;
}

function splitLines(value: string, styles: readonly StyleRange[], tags: StartTag[]): Line[] {
  let active: number[] = [];
  let next = 0;
  let lineFrom = 0;
  return value.split('\n').map((raw) => {
    const indent = raw.search(/[^\t]|$/);
    const from = lineFrom + indent;
    const to = lineFrom + raw.length;
    lineFrom = to + 1;
    while ((styles[next]?.start ?? Infinity) < to) active.push(next++);
    active = active.filter((index) => (styles[index]?.end ?? 0) > from);

    const text: TextItem['text'] = { value: raw.slice(indent), styleList: [] };
    const line: Line = { item: { text, data: indent > 0 ? { indent } : null }, tags: [] };
    for (const index of active) {
      const style = styles[index];
      const tag = tags[index];
      if (!style || !tag) continue;
      const start = Math.max(style.start, from) - from;
      const end = Math.min(style.end, to) - from;
      if (start >= end) continue;
      const data = typeof style.data === 'number' ? style.data : { ...style.data };
      text.styleList.push({ type: style.type, data, start, end });
      line.tags.push(tag);
    }
    return line;
  });
}

function markLines(element: Element, lines: readonly Line[], context: Context): void {
  const content = contentRange(element);
  const index = new LineIndex(context.textOf(content));
  // References and tags can add line breaks that the source does not have, or hide some.
  const isLineForLine = index.positionAt(content.to - content.from).line === lines.length;
  for (const [position, { item }] of lines.entries()) {
    const range = isLineForLine ? shift(index.lineRange(position + 1), content.from) : content;
    context.origins?.mark(item, range);
  }
}

/** No style has this name, so it is part of the code. As <Code>, it would still not be shown. */
function isSampleMarkup({ span }: Piece): boolean {
  if (span.kind !== 'element') return isProgramText(span);
  const { name } = span.startTag;
  const isRangeType = name.startsWith('_') || name === 'monospace';
  return !isRangeType && !OBOXML_VOCABULARY.roleOf(name);
}

function warnOfMarkup(
  element: Element,
  pieces: readonly Piece[],
  lines: readonly Line[],
  context: Context,
): void {
  const startTag = startTagOf(element);
  const hasMarkup = pieces.some(({ kind }) => kind !== 'text' && kind !== 'cdata');
  if (pieces.some(isSampleMarkup)) {
    const message =
      'Obojobo takes the markup in this <pre> for its own, and loses it. To show it, write each < as &lt;.';
    context.corrected('lost-content', startTag, message);
  } else if (hasMarkup && !isPlainText(pieces)) {
    const tagged = pieces.find(({ span }) => span.kind === 'element')?.span;
    const at = tagged?.kind === 'element' ? tagged.startTag : startTag;
    const message =
      'Obojobo keeps only what comes before the first tag or comment in a <pre>, or crashes. Use <Code>, with a <t> for each line.';
    context.corrected('lost-content', at, message, codeFix(element, lines, context));
  } else if (pieces.every(({ value }) => value.trim() === '')) {
    const message = 'Obojobo crashes on a <pre> without text. Use <Code>, with an empty <t>.';
    context.corrected('empty-element', startTag, message, codeFix(element, lines, context));
  } else if (pieces.some(({ kind }) => kind === 'cdata')) {
    const message = 'Obojobo crashes on CDATA in a <pre>. Write it with &lt; and &amp; instead.';
    const fix = makeFix('Escape the text', cdataEdits(pieces));
    context.corrected('lost-content', startTag, message, fix);
  } else if (context.hasCarriageReturn) {
    warnOfCarriageReturns(keptRuns(pieces), startTag, context);
  }
}

function codeFix(element: Element, lines: readonly Line[], context: Context): Fix {
  const span = spanOf(element);
  const attributes = context.asTyped(splitAlign(element).others);
  const outer = siblingBreak(context.source, span.from);
  const inner = childBreak(outer);
  const items = lines.map((line) => inner + itemMarkup(line, context)).join('');
  const markup = `<Code${attributes}><textGroup>${items}${outer}</textGroup></Code>`;
  return makeFix('Write it as <Code>', replace(span, markup));
}

function itemMarkup({ item, tags }: Line, context: Context): string {
  const { value, styleList } = item.text;
  const data = Object.entries(item.data ?? {});
  let markup = `<t${data.map(([name, text]) => attributeMarkup(name, String(text))).join('')}>`;
  if (value.trim() === '') return `${markup}</t>`;

  // White space alone between tags would be lost, so it waits for the next text, or joins the last.
  // Beside a formula or a quotation it must stay in its place.
  const textEnd = value.trimEnd().length;
  const mustStay = tags.some(({ name }) => hidesSpace(name));
  const open: { end: number; name: string }[] = [];
  let written = 0;
  const writeUpTo = (offset: number): void => {
    const text = value.slice(written, offset >= textEnd && !mustStay ? value.length : offset);
    const isBlank = text.trim() === '';
    if (text === '' || (isBlank && !mustStay)) return;
    const needsHold = isBlank && !open.some(({ name }) => hidesSpace(name));
    markup += needsHold ? escapeText(text) + ZERO_WIDTH_SPACE : textMarkup(text);
    written += text.length;
  };
  const closeUpTo = (offset: number): void => {
    for (let last = open.at(-1); last && last.end <= offset; last = open.at(-1)) {
      writeUpTo(last.end);
      markup += `</${last.name}>`;
      open.pop();
    }
    writeUpTo(offset);
  };
  for (const [index, tag] of tags.entries()) {
    const { start = 0, end = 0 } = styleList[index] ?? {};
    closeUpTo(start);
    markup += context.textOf(tag);
    open.push({ end, name: tag.name });
  }
  closeUpTo(value.length);
  return `${markup}</t>`;
}
