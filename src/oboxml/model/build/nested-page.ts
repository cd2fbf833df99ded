import { escapeAttribute, escapeText } from '../../../xml/escape.ts';
import type { DraftNode } from '../../draft.ts';
import { isNamed } from '../nodes.ts';
import { tableGrid } from '../table.ts';
import { type Run, styledRuns } from '../text.ts';
import { atLeastOneBlock, html } from './blocks.ts';
import { node } from './node.ts';

/** The Page of a solution or a score page. Obojobo cannot load a Table there, so it becomes HTML. */
export function nestedPage(blocks: readonly DraftNode[]): DraftNode {
  return node('Page', {}, atLeastOneBlock(blocks.map(withoutTables)));
}

function withoutTables(block: DraftNode): DraftNode {
  if (isNamed(block, 'Table')) return html(tableMarkup(block));
  return { ...block, children: block.children.map(withoutTables) };
}

function tableMarkup(table: DraftNode): string {
  const { items, numCols } = tableGrid(table);
  const cells = items.map(({ text }, index) => {
    const name = table.content.header && index < numCols ? 'th' : 'td';
    const rowBreak = index > 0 && index % numCols === 0 ? '</tr><tr>' : '';
    return `${rowBreak}<${name}>${styledRuns(text).map(runMarkup).join('')}</${name}>`;
  });
  return `<table><tr>${cells.join('')}</tr></table>`;
}

function runMarkup(run: Run): string {
  if (typeof run === 'string') return escapeText(run).replaceAll('\n', '<br>');
  const { type, data } = run.range;
  const inner = run.runs.map(runMarkup).join('');
  if (typeof data === 'number') return data > 0 ? `<sup>${inner}</sup>` : `<sub>${inner}</sub>`;
  if (type === '_latex') return `<span class="latex">${inner}</span>`;
  if (type === 'color') {
    return `<span style="color:${escapeAttribute(data.text ?? '')}">${inner}</span>`;
  }
  if (type === 'a') return `<a href="${escapeAttribute(data.href ?? '')}">${inner}</a>`;
  return type === 'monospace' ? `<code>${inner}</code>` : `<${type}>${inner}</${type}>`;
}
