import type { Element } from '@xmldom/xmldom';
import { excerpt } from '../../xml/faults.ts';
import { childElements } from '../../xml/spans.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { compileComponent } from './components.ts';
import { type Context, startTagOf } from './context.ts';
import { compileExtension } from './edx.ts';
import { compileFigure, compileImage } from './figures.ts';
import { compileList } from './lists.ts';
import { isThirdParty } from './names.ts';
import { compileHeading, compileParagraph } from './paragraphs.ts';
import { compilePre } from './pre.ts';
import { compileTable } from './tables.ts';

type NodeRule = (element: Element, context: Context) => DraftNode;

const FIGURE = componentType('Figure');
const BREAK = componentType('Break');

const SHORTHAND = new Map<string, NodeRule>([
  ['p', compileParagraph],
  ...[1, 2, 3, 4, 5, 6].map((level): [string, NodeRule] => [`h${level}`, compileHeading]),
  ['pre', compilePre],
  ['hr', (element, context) => compileComponent(BREAK, element, context)],
  ['ul', compileList],
  ['ol', compileList],
  ['img', compileImage],
  ['figure', compileFigure],
  ['table', compileTable],
  ['extension', compileExtension],
]);

/** Whether a `<Figure>` is written as the `figure` shorthand is. */
export function holdsImage(element: Element): boolean {
  return childElements(element).some(({ tagName }) => tagName === 'img');
}

/** Compiles a component or a shorthand element. Any other gives null. */
export function compileNode(element: Element, context: Context): DraftNode | null {
  const name = element.tagName;
  const shorthand = SHORTHAND.get(name);
  if (shorthand) return shorthand(element, context);

  const type = context.settings.types.get(name);
  if (type === FIGURE && holdsImage(element)) return compileFigure(element, context);
  if (type !== undefined) return compileComponent(type, element, context);
  if (!isThirdParty(name)) return null;

  const message = `${excerpt(name)} is not one of Obojobo's own components. It is shown only on a server that has it installed.`;
  context.note('third-party-component', startTagOf(element), message);
  return compileComponent(name, element, context);
}
