import { escapeText } from '../../../xml/escape.ts';
import { componentName } from '../../component-types.ts';
import type { DraftNode, StyleRange, TextItem } from '../../draft.ts';
import { atLeastOneBlock, html } from './blocks.ts';
import { node } from './node.ts';

/** The Page of a solution or a score page. Obojobo cannot load a Table there, so it becomes HTML. */
export function nestedPage(blocks: readonly DraftNode[]): DraftNode {
  return node('Page', {}, atLeastOneBlock(blocks.map(withoutTables)));
}

function withoutTables(block: DraftNode): DraftNode {
  if (componentName(block.type) === 'Table') return html(tableMarkup(block));
  return { ...block, children: block.children.map(withoutTables) };
}

function tableMarkup({ content }: DraftNode): string {
  const { textGroup, numCols } = content.textGroup as { textGroup: TextItem[]; numCols: number };
  const cells = textGroup.map((item, index) => {
    const name = content.header && index < numCols ? 'th' : 'td';
    const rowBreak = index > 0 && index % numCols === 0 ? '</tr><tr>' : '';
    return `${rowBreak}<${name}>${itemMarkup(item)}</${name}>`;
  });
  return `<table><tr>${cells.join('')}</tr></table>`;
}

function tagsOf({ type, data }: StyleRange): [string, string] {
  if (type === '_latex') return ['<span class="latex">', '</span>'];
  if (typeof data === 'number') return data > 0 ? ['<sup>', '</sup>'] : ['<sub>', '</sub>'];
  const href = escapeText(data.href ?? '').replaceAll('"', '&quot;');
  if (type === 'a') return [`<a href="${href}">`, '</a>'];
  return type === 'monospace' ? ['<code>', '</code>'] : [`<${type}>`, `</${type}>`];
}

function itemMarkup({ text }: TextItem): string {
  const pieces = text.value.split('').map((unit) => (unit === '\n' ? '<br>' : escapeText(unit)));
  for (const range of text.styleList.toReversed()) {
    const [opening, closing] = tagsOf(range);
    pieces[range.start] = opening + pieces[range.start];
    pieces[range.end - 1] += closing;
  }
  return pieces.join('');
}
