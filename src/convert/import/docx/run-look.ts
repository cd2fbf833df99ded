// The look of a run of Word's text, as the CSS that the clipboard would have for it.
import { MONOSPACE } from '../html/looks.ts';
import { attributeOf, type Element } from '../html/tree.ts';
import { CODE_STYLE, setting, type Styles, valueOf } from './styles.ts';

const RAISED = new Map<string | undefined, string>([
  ['superscript', 'super'],
  ['subscript', 'sub'],
]);

/** Empty if it is plain. */
export function cssOf(run: Element, styles: Styles): string {
  const properties = styles.properties(run, 'r');
  if (!properties[0]) return '';
  const read = (name: string, attribute = 'val'): string | undefined =>
    attributeOf(setting(properties, name), attribute);
  const isOn = (name: string): boolean =>
    setting(properties, name) !== undefined && !/^(?:0|false|off|none)$/.test(read(name) ?? '');

  const [name = ''] = styles.names(valueOf(properties[0], 'rstyle'));
  const font = read('rfonts', 'ascii') ?? '';
  const colour = read('color') ?? '';
  const shading = read('shd', 'fill') ?? '';
  const raised = RAISED.get(read('vertalign'));
  const lines = [isOn('u') && 'underline', (isOn('strike') || isOn('dstrike')) && 'line-through'];
  const css = [
    isOn('b') && 'font-weight:bold',
    isOn('i') && 'font-style:italic',
    lines.some(Boolean) && `text-decoration:${lines.filter(Boolean).join(' ')}`,
    raised && `vertical-align:${raised}`,
    // With `specVanish` it only joins a heading to the paragraph after it.
    isOn('vanish') && !isOn('specvanish') && 'mso-hide:all',
    font === 'Symbol' && 'font-family:Symbol',
    (CODE_STYLE.test(name) || MONOSPACE.test(font)) && 'font-family:monospace',
    /^(?!0+$)[\da-f]{6}$/i.test(colour) && `color:#${colour}`,
    /^[\da-f]{6}$/i.test(shading) && `background:#${shading}`,
    isOn('highlight') && read('highlight') !== 'white' && 'background:yellow',
  ].filter(Boolean);
  return css.join(';');
}
