import type { Element } from '@xmldom/xmldom';
import type { Edit, Fix } from '../../base/diagnostic.ts';
import { appendAttributes, removeAttribute, renameElement, replace } from '../../xml/edits.ts';
import { attributeOf, attributesOf, copyAttribute } from '../../xml/spans.ts';
import { type Attribute, nameRange } from '../../xml/tokens.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { nodeFor } from './attributes.ts';
import { readChildren } from './components.ts';
import { type Context, startTagOf } from './context.ts';
import { warnOfDropped } from './dropped.ts';
import { childrenNamed, single } from './structure.ts';
import { readBareItem } from './text.ts';

const FIGURE = componentType('Figure');

/** A Figure from the attributes of shorthand, where the address is `src` and the size `custom`. */
function figureFor(
  element: Element,
  attributes: readonly Attribute[],
  context: Context,
): DraftNode {
  const hasSrc = attributes.some(({ name }) => name === 'src');
  const renamed = attributes
    .filter(({ name }) => !hasSrc || name !== 'url')
    .map((attribute) =>
      attribute.name === 'src' ? { ...copyAttribute(attribute), name: 'url' } : attribute,
    );
  const node = nodeFor(FIGURE, element, context, renamed);
  if (node.content.size === undefined || node.content.size === '') node.content.size = 'custom';
  return node;
}

function warnOfUrl(image: Element, context: Context): void {
  const url = attributeOf(image, 'url');
  if (!url || attributeOf(image, 'src')) return;
  const fix = (): Fix => makeFix('Rename url to src', replace(nameRange(url), 'src'));
  warnOfDropped(image, [url], 'Call it src.', fix, context);
}

/** An `img` on its own. */
export function compileImage(element: Element, context: Context): DraftNode {
  const node = figureFor(element, attributesOf(element), context);
  if (element.getAttribute('width') || element.getAttribute('height')) {
    node.content.size = 'custom';
  }
  warnOfUrl(element, context);
  readChildren(node, element, context);
  return node;
}

/** A `figure`, or a `Figure` that holds an `img`. */
export function compileFigure(element: Element, context: Context): DraftNode {
  const parts = childrenNamed(element, ['img', 'figcaption'], context);
  const image = single(parts, 'img', context);
  const caption = single(parts, 'figcaption', context);

  const inner = image ? attributesOf(image) : [];
  const overlaid = new Set(inner.map(({ name }) => name));
  const outer = attributesOf(element).filter(({ name }) => !overlaid.has(name));
  const node = figureFor(element, [...outer, ...inner], context);
  if (caption) node.content.textGroup = [readBareItem(caption, context)];
  if (!image) return node;

  childrenNamed(image, [], context);
  if (!attributeOf(element, 'src')) warnOfUrl(image, context);
  const hasAddress = overlaid.has('src') || overlaid.has('url');
  const moved = outer.filter(({ name }) => name !== 'url' || !hasAddress);
  const move = (): Edit[] => moveAttributes(element, moved, image, context);
  if (element.tagName === 'figure') {
    const fix = (): Fix => makeFix('Move the attributes to <img>', move());
    warnOfDropped(element, moved, 'Put attributes on its <img>.', fix, context);
  } else {
    const message =
      'Obojobo makes a second Figure of the <img> inside this one, and never shows the caption. Write <figure> in lower case.';
    const fix = makeFix('Write <figure>', [...renameElement(element, 'figure'), ...move()]);
    context.corrected('figure-in-figure', startTagOf(element), message, fix);
  }
  return node;
}

function moveAttributes(
  figure: Element,
  moved: readonly Attribute[],
  image: Element,
  context: Context,
): Edit[] {
  const { source } = context;
  const hasSrc = moved.some(({ name }) => name === 'src');
  const markup = moved.map((attribute) => {
    const text = context.textOf(attribute);
    return attribute.name === 'url' && !hasSrc ? ` src${text.slice('url'.length)}` : ` ${text}`;
  });
  const removals = attributesOf(figure).map((attribute) => removeAttribute(source, attribute));
  return [...removals, appendAttributes(source, image, markup.join(''))];
}
