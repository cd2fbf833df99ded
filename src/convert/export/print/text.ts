import type { StyleRange, TextItem } from '../../../oboxml/draft.ts';
import { linkAddress, withScheme } from '../../../oboxml/model/addresses.ts';
import { fillVariables } from '../../../oboxml/model/attempts.ts';
import { isPlainValue, PHRASE_TAGS } from '../../../oboxml/model/safe-markup.ts';
import { layoutOf, type Run, styleAttribute, styledRuns } from '../../../oboxml/model/text.ts';
import { escapeText } from '../../../xml/escape.ts';
import { type Sheet, tag } from './sheet.ts';

const INDENT_EMS = 2;

/** An item as one element, with its alignment and indents. */
export function line(name: string, item: TextItem, sheet: Sheet): string {
  const { align, indent, isHanging } = layoutOf(item);
  const steps = indent + (isHanging ? 1 : 0);
  const styles = [
    align && `text-align:${align}`,
    steps > 0 && `padding-left:min(${steps * INDENT_EMS}em,70%)`,
    isHanging && `text-indent:-${INDENT_EMS}em`,
  ];
  const style = styles.filter(Boolean).join(';') || undefined;
  return tag(name, { style }, styledText(item, sheet));
}

export function styledText({ text }: TextItem, sheet: Sheet): string {
  const write = (run: Run): string => {
    if (typeof run === 'string') return escapeText(fillVariables(run, sheet.variables));
    const { range } = run;
    if (range.type !== '_latex') return styled(range, run.runs.map(write).join(''));
    const latex = fillVariables(text.value.slice(range.start, range.end), sheet.variables);
    return sheet.typeset(latex, false);
  };
  return tag('span', { class: 'words' }, styledRuns(text).map(write).join(''));
}

function styled(range: StyleRange, markup: string): string {
  switch (range.type) {
    case 'a':
      return link(withScheme(styleAttribute(range, 'href') ?? ''), markup);
    case 'sup':
      return tag(range.data === -1 ? 'sub' : 'sup', {}, markup);
    case 'monospace':
      return tag('code', {}, markup);
    case 'color': {
      const colour = styleAttribute(range, 'text') ?? '';
      const isColour = isPlainValue(colour) && !colour.includes(';');
      return isColour ? tag('span', { style: `color:${colour}` }, markup) : markup;
    }
    default:
      return PHRASE_TAGS.includes(range.type) ? tag(range.type, {}, markup) : markup;
  }
}

/** Paper cannot be clicked, so the address follows the words, unless they are the address. */
function link(written: string, markup: string): string {
  const href = linkAddress(written);
  if (!href) return markup;
  const address = escapeText(href.replace(/^https?:\/\/|^mailto:|\/$/g, ''));
  const note = markup.includes(address) ? '' : tag('small', { class: 'address' }, ` (${address})`);
  return tag('a', { href }, markup) + note;
}
