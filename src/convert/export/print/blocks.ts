import { componentName } from '../../../oboxml/component-types.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import { flagOf, sizeOf, textOf, wordOf } from '../../../oboxml/model/attributes.ts';
import { type ListTree, listTree } from '../../../oboxml/model/lists.ts';
import { tableGrid } from '../../../oboxml/model/table.ts';
import { EMPTY_ITEM, firstItemOf, headingLevelOf, itemsOf } from '../../../oboxml/model/text.ts';
import { clamp } from '../../../oboxml/model/values.ts';
import { escapeText } from '../../../xml/escape.ts';
import { imageAddress, safeMarkup } from './markup.ts';
import { question } from './questions.ts';
import { type Sheet, standIn, startTag, tag } from './sheet.ts';
import { line, styledText } from './text.ts';

export function blocks(nodes: readonly DraftNode[], sheet: Sheet): string {
  return nodes.map((node) => block(node, sheet)).join('\n');
}

function block(node: DraftNode, sheet: Sheet): string {
  const lines = (name: string): string[] => itemsOf(node).map((item) => line(name, item, sheet));
  switch (componentName(node.type)) {
    case 'Text':
      return lines('p').join('');
    case 'Code':
      return tag('div', { class: 'code' }, lines('div').join(''));
    case 'Heading':
      return line(`h${headingLevelOf(node)}`, firstItemOf(node) ?? EMPTY_ITEM, sheet);
    case 'List':
      return list(listTree(node), sheet);
    case 'Break':
      return '<hr>';
    case 'Table':
      return table(node, sheet);
    case 'Figure':
      return tag('figure', {}, image(node), caption(node, sheet));
    case 'MathEquation':
      return equation(node, sheet);
    case 'HTML':
      return tag(
        'div',
        { class: 'markup', style: `text-align:${wordOf(node, 'align')}` },
        safeMarkup(textOf(node, 'html'), sheet),
      );
    case 'YouTube':
      return standIn('Video', `https://youtu.be/${textOf(node, 'videoId')}`);
    case 'IFrame':
      return standIn(textOf(node, 'title') || 'Web page', textOf(node, 'src'));
    case 'Materia':
      return tag('figure', {}, standIn('A game, which is played in Obojobo'), caption(node, sheet));
    case 'Excerpt':
      return excerpt(node, sheet);
    case 'Question':
      return question(node, sheet, blocks);
    case 'ActionButton':
      return '';
    case undefined:
      return (
        standIn('A component that cannot be printed', node.type) + blocks(node.children, sheet)
      );
    default:
      return blocks(node.children, sheet);
  }
}

function list({ isOrdered, start, marker, entries }: ListTree, sheet: Sheet): string {
  const items = entries.map(({ item, sublist }) =>
    tag(
      'li',
      { class: item ? undefined : 'skipped' },
      item ? styledText(item, sheet) : '',
      sublist ? list(sublist, sheet) : '',
    ),
  );
  const attributes = { start: isOrdered ? start : undefined, style: `list-style-type:${marker}` };
  return tag(isOrdered ? 'ol' : 'ul', attributes, items.join(''));
}

/** Only as far as its items reach, since a Table may claim any size. */
function table(node: DraftNode, sheet: Sheet): string {
  const { items, numCols, filledRows, cellAt } = tableGrid(node);
  const length = Math.min(numCols, items.length);
  const rows = Array.from({ length: filledRows }, (_, row) => {
    const isHeader = row === 0 && flagOf(node, 'header');
    const cells = Array.from({ length }, (_cell, column) =>
      line(isHeader ? 'th' : 'td', cellAt(row, column), sheet),
    );
    const markup = tag('tr', {}, cells.join(''));
    return isHeader ? tag('thead', {}, markup) : markup;
  });
  const attributes = { class: `grid ${wordOf(node, 'display')}`, style: `--columns:${length}` };
  return tag('table', attributes, rows.join(''));
}

function image(figure: DraftNode): string {
  const src = imageAddress(textOf(figure, 'url'));
  const alt = textOf(figure, 'alt');
  if (!src) return standIn('Image', alt);
  const size = wordOf(figure, 'size');
  const pixels = (side: string): number | undefined =>
    (size === 'custom' && sizeOf(figure, side)) || undefined;
  return startTag('img', {
    class: size,
    src,
    alt,
    width: pixels('width'),
    height: pixels('height'),
    referrerpolicy: 'no-referrer',
  });
}

function caption(node: DraftNode, sheet: Sheet): string {
  const item = firstItemOf(node);
  return item ? tag('figcaption', {}, styledText(item, sheet)) : '';
}

function equation(node: DraftNode, sheet: Sheet): string {
  const style = `text-align:${wordOf(node, 'align')};font-size:${clamp(sizeOf(node, 'size'), 0.1, 20)}em`;
  const formula = tag('div', { style }, sheet.typeset(textOf(node, 'latex'), true));
  return tag('div', { class: 'equation' }, formula, escapeText(textOf(node, 'label')));
}

function excerpt(node: DraftNode, sheet: Sheet): string {
  const [, callout] = /^callout-(.+)/.exec(wordOf(node, 'bodyStyle')) ?? [];
  const citation = textOf(node, 'citation').trim();
  return tag(
    'blockquote',
    { class: `excerpt ${wordOf(node, 'font')}` },
    callout ? tag('p', { class: 'label' }, callout.replace('-', ' ')) : '',
    blocks(node.children, sheet),
    citation && tag('cite', {}, escapeText(citation)),
  );
}
