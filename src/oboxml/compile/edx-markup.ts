import type { Element } from '@xmldom/xmldom';
import type { Range } from '../../base/diagnostic.ts';
import { attributesOf, isElement, spanOf } from '../../xml/spans.ts';
import { VOID_IN_HTML } from '../../xml/vocabulary.ts';
import { COMPONENT_NAMES } from '../component-types.ts';
import { isNonFinite } from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { dropLayout, flatten, isSolidRun, type Piece } from './pieces.ts';

/** A `&` or `<` that a browser would take for the start of a reference or a tag. */
const LIVE = /&(?=#?[A-Za-z\d]+;)|<(?=[A-Za-z/!?])/g;

/** Something that Obojobo's import of edX gets wrong. `what` completes "Obojobo …". */
export interface Misreading {
  readonly at: Range;
  readonly what: string;
}

export interface Markup {
  readonly html: string;
  /** The first one, if there are any. */
  readonly misreading: Misreading | undefined;
}

/** The content of an edX element as HTML: after the text `prefix`, and without the child `omitted`. */
export function readMarkup(
  holder: Element,
  context: Context,
  prefix: string,
  omitted?: Element,
): Markup {
  const pieces = flatten(holder, (element) => (element === omitted ? 'omit' : 'style'));
  dropLayout(pieces);
  let misreading: Misreading | undefined;
  const escape = (plain: string): string => {
    const escaped = plain.replace(LIVE, (character) => (character === '&' ? '&amp;' : '&lt;'));
    if (escaped !== plain) {
      const what = 'turns escaped tags and references in edX text into live markup';
      misreading ??= { at: startTagOf(holder), what };
    }
    return escaped;
  };

  let html = '';
  // Runs that only a comment divides are escaped together, as a browser would read them.
  let text = '';
  const writeText = (): void => {
    html += escape(text);
    text = '';
  };
  for (const piece of pieces) {
    text += piece.value;
    misreading ??= misreadingOf(piece);
    if (!isElement(piece.node)) continue;
    writeText();
    html += piece.kind === 'open' ? startTag(piece.node, context) : endTag(piece.node);
  }
  writeText();
  html = escape(prefix) + html.trim();
  return { html, misreading: misreading ?? misreadingOfWhole(holder, html, pieces, context) };
}

function isEmpty(element: Element): boolean {
  for (let child = element.firstChild; child; child = child.nextSibling) {
    const span = spanOf(child);
    const isLayout = span.kind === 'text' ? span.blank : span.kind === 'comment';
    if (!isLayout) return false;
  }
  return true;
}

function startTag(element: Element, context: Context): string {
  let markup = `<${element.tagName}`;
  for (const attribute of attributesOf(element)) {
    if (attribute.name === 'class') {
      const message = "The class is left out, as Obojobo lacks edX's styles.";
      context.note('edx-left-out', attribute, message);
    } else {
      const value = attribute.value.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
      markup += ` ${attribute.name}="${value}"`;
    }
  }
  return `${markup}>`;
}

function endTag(element: Element): string {
  return VOID_IN_HTML.has(element.tagName) && isEmpty(element) ? '' : `</${element.tagName}>`;
}

function misreadingOf(piece: Piece): Misreading | undefined {
  const { kind, node, span } = piece;
  if (kind === 'cdata') return { at: span, what: 'loses the text of a CDATA section' };
  if (kind === 'instruction') return { at: span, what: 'may crash on a processing instruction' };
  if (kind === 'text' && piece.value !== '' && !isSolidRun(piece)) {
    return { at: span, what: 'drops white space that stands alone between tags' };
  }
  if (kind !== 'open' || !isElement(node)) return undefined;
  if (isEmpty(node)) return { at: startTagOf(node), what: `crashes on an empty ${tagOf(node)}` };
  if (COMPONENT_NAMES.some((name) => name === node.tagName)) {
    const what = `renames ${tagOf(node)} to the full type of that component`;
    return { at: startTagOf(node), what };
  }
  const attribute = attributesOf(node).find(({ name }) => name !== 'class');
  return attribute && { at: attribute, what: 'drops the attributes of tags in edX text' };
}

function misreadingOfWhole(
  holder: Element,
  html: string,
  pieces: readonly Piece[],
  context: Context,
): Misreading | undefined {
  const at = startTagOf(holder);
  if (isEmpty(holder)) return { at, what: `crashes on an empty ${tagOf(holder)}` };
  if (isNonFinite(html)) {
    return { at, what: `reads ${html} as a number, and loses it` };
  }
  const keepsReturn =
    html.includes('\n') &&
    pieces.some((piece) => isSolidRun(piece) && context.textOf(piece.span).includes('\r'));
  return keepsReturn ? { at, what: 'leaves carriage returns in the text' } : undefined;
}
