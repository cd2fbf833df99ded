// A draft may hold far more than a browser can draw at once. Weights estimate the cost of drawing,
// so that the player can stop in time and offer the rest.
import { componentName } from '../../oboxml/component-types.ts';
import type { DraftNode, TextItem } from '../../oboxml/draft.ts';
import { layoutOf, textItems } from '../../oboxml/model/text.ts';
import { attributeText } from '../../oboxml/model/values.ts';
import { copiesIn } from '../safety/html-size.ts';
import { shownRows } from './limits.ts';

const CHARACTERS_PER_UNIT = 100;
const MARKUP_PER_UNIT = 20;
const FORMULA = 10;
const FRAME = 200;

export function itemWeight(item: TextItem): number {
  const { value, styleList } = item.text;
  const formulas = styleList.filter((range) => range.type === '_latex').length;
  const elements = 1 + layoutOf(item).indent + styleList.length + formulas * FORMULA;
  return elements + value.length / CHARACTERS_PER_UNIT;
}

/** The weight of a node without its children. */
export function nodeWeight(node: DraftNode): number {
  const { textGroup, units, html, latex } = node.content;
  switch (componentName(node.type)) {
    case 'Table':
      return shownRows(node).rows.reduce((sum, row) => sum + itemsWeight(row.cells), 1);
    case 'HTML':
      return 5 + attributeText(html).length / MARKUP_PER_UNIT + copiesIn(attributeText(html));
    case 'MathEquation':
      return FORMULA + attributeText(latex).length / MARKUP_PER_UNIT;
    case 'IFrame':
    case 'YouTube':
      return FRAME;
    default:
      return 1 + itemsWeight(textItems(textGroup ?? units));
  }
}

export function itemsWeight(items: readonly TextItem[]): number {
  return items.reduce((sum, item) => sum + itemWeight(item), 0);
}
