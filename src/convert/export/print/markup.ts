// An HTML block, written afresh from what is allowed in it. The command has no DOM for DOMPurify.
import { type Handler, Parser } from 'htmlparser2';
import { isEmbedded, linkAddress, webAddress } from '../../../oboxml/model/addresses.ts';
import {
  isPlainValue,
  isSafeStyle,
  PHRASE_TAGS,
  SAFE_ATTRIBUTES,
  SAFE_TAGS,
} from '../../../oboxml/model/safe-markup.ts';
import { escapeText } from '../../../xml/escape.ts';
import { type Attributes, type Sheet, standIn, startTag } from './sheet.ts';

const MEDIA = new Map([
  ['audio', 'Sound'],
  ['video', 'Video'],
  ['iframe', 'Web page'],
]);
const UNSEEN = new Set([
  'script',
  'style',
  'template',
  'title',
  'noscript',
  'head',
  'annotation',
  ...MEDIA.keys(),
]);
const KEPT = new Set([...PHRASE_TAGS, ...SAFE_TAGS]);
const VOID = new Set(['br', 'col', 'hr', 'img', 'source', 'wbr']);
/** A browser copies every open tag into each block that follows, so deeper ones are left out. */
const DEEPEST = 40;

/** An embedded image, or one on the web. */
export function imageAddress(written: string): string | undefined {
  return isEmbedded(written) ? written : webAddress(written)?.href;
}

function safeStyle(style: string): string {
  const isSafe = (declaration: string): boolean => {
    const [property = '', ...value] = declaration.split(':');
    return isSafeStyle(property.trim().toLowerCase(), value.join(':')) && isPlainValue(property);
  };
  return style.split(';').filter(isSafe).join(';');
}

function safeValue(element: string, name: string, value: string): string | undefined {
  switch (name) {
    case 'class':
    case 'poster':
      return undefined;
    case 'style':
      return safeStyle(value);
    case 'href':
      return element === 'a' ? linkAddress(value) : undefined;
    case 'src':
      return element === 'img' ? imageAddress(value) : undefined;
    case 'fill':
    case 'stroke':
      return isPlainValue(value) ? value : undefined;
    default:
      return SAFE_ATTRIBUTES.includes(name) ? value : undefined;
  }
}

function safeAttributes(element: string, given: Record<string, string>): Attributes {
  const safe = Object.entries(given).map(([name, value]) => [
    name,
    safeValue(element, name, value),
  ]);
  // Nobody can unfold it on paper.
  return Object.fromEntries(element === 'details' ? [...safe, ['open', '']] : safe);
}

export function safeMarkup(html: string, sheet: Sheet): string {
  let markup = '';
  const endTags: string[] = [];
  /** The element whose content is not written as it comes: a formula, or one that is never seen. */
  let held: { depth: number; latex?: string } | undefined;

  const handler: Partial<Handler> = {
    onopentag(name, attributes) {
      if (!held && UNSEEN.has(name)) {
        held = { depth: endTags.length };
        const address = webAddress(attributes.src ?? '')?.href;
        if (MEDIA.has(name)) markup += standIn(MEDIA.get(name), address);
      }
      const isKept = !held && KEPT.has(name) && endTags.length < DEEPEST;
      if (isKept) markup += startTag(name, safeAttributes(name, attributes));
      if (!held && /(^|\s)latex(\s|$)/.test(attributes.class ?? '')) {
        held = { depth: endTags.length, latex: '' };
      }
      endTags.push(isKept && !VOID.has(name) ? `</${name}>` : '');
    },
    ontext(text) {
      if (!held) markup += escapeText(text);
      else if (held.latex !== undefined) held.latex += text;
    },
    onclosetag() {
      const endTag = endTags.pop() ?? '';
      if (held?.depth === endTags.length) {
        if (held.latex) markup += sheet.typeset(held.latex, false);
        held = undefined;
      }
      markup += endTag;
    },
  };
  new Parser(handler).end(html);
  return markup;
}
