import DOMPurify from 'dompurify';
import {
  isEmbedded,
  LINK_ATTRIBUTES,
  linkAddress,
  sandboxFor,
  webAddress,
} from '../../oboxml/model/addresses.ts';
import {
  isPlainValue,
  PHRASE_TAGS,
  SAFE_ATTRIBUTES,
  SAFE_TAGS,
} from '../../oboxml/model/safe-markup.ts';
import { filterStyle } from './styles.ts';

const PAINTS = ['fill', 'stroke'];
const COLOURED = 'svg, [color], [bgcolor], [style*="color"], [style*="background"]';
const MAX_FRAMES = 10;
/** Attributes whose loss nobody sees, or that are set afresh below. They are not worth a note. */
const UNMISSED =
  /^(aria-.*|data-.*|allow|allowfullscreen|controls|frameborder|id|loading|name|referrerpolicy|rel|role|target)$/;

interface SafeHtml {
  /** Belongs to a document without a window, where nothing loads. */
  readonly content: DocumentFragment;
  /** The names of the elements, attributes and styles that were taken out. */
  readonly removed: readonly string[];
  /** The hosts that were not asked for anything, because the reader has not allowed it. */
  readonly blockedHosts: readonly string[];
  /** It brings its own colours, which were chosen for a white page. */
  readonly isColoured: boolean;
}

export function sanitizeHtml(html: string, allowsRemote: boolean): SafeHtml {
  const fragment = DOMPurify.sanitize(html, {
    ALLOWED_TAGS: [...PHRASE_TAGS, ...SAFE_TAGS],
    ALLOWED_ATTR: SAFE_ATTRIBUTES,
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    FORCE_BODY: true,
    RETURN_DOM_FRAGMENT: true,
  });
  const content = fragment ?? new DocumentFragment();
  const removed = new Set(DOMPurify.removed.flatMap(nameOfRemoved));
  const blockedHosts = new Set<string>();

  for (const frame of [...content.querySelectorAll('iframe')].slice(MAX_FRAMES)) {
    frame.remove();
    removed.add('<iframe>');
  }
  for (const element of content.querySelectorAll<HTMLElement>('*')) {
    for (const name of [...vetLooks(element), ...vetLink(element)]) removed.add(name);
    for (const attribute of ['src', 'poster']) {
      const verdict = vetSource(element, attribute, allowsRemote);
      if (verdict === 'refused') removed.add(attribute);
      else if (verdict) blockedHosts.add(verdict.host);
    }
  }
  const isColoured = content.querySelector(COLOURED) !== null;
  return { content, removed: [...removed], blockedHosts: [...blockedHosts], isColoured };
}

function nameOfRemoved(removal: (typeof DOMPurify.removed)[number]): string[] {
  if ('attribute' in removal) {
    const { attribute } = removal;
    return attribute && !UNMISSED.test(attribute.name) ? [attribute.name] : [];
  }
  const name = removal.element.nodeName.toLowerCase();
  // The first two are DOMPurify's own scaffolding.
  return ['body', 'remove', '#comment'].includes(name) ? [] : [`<${name}>`];
}

function vetLooks(element: HTMLElement): string[] {
  // Any other class could be one of the app's own.
  if (element.classList.contains('latex')) element.setAttribute('class', 'latex');
  else element.removeAttribute('class');

  const paints = PAINTS.filter((name) => !isPlainValue(element.getAttribute(name) ?? ''));
  for (const name of paints) element.removeAttribute(name);
  return element.hasAttribute('style') ? [...paints, ...filterStyle(element)] : paints;
}

function vetLink(element: Element): string[] {
  const written = element.getAttribute('href');
  if (written === null) return [];
  const href = element.localName === 'a' ? linkAddress(written) : undefined;
  if (href) setAttributes(element, { href, ...LINK_ATTRIBUTES });
  else element.removeAttribute('href');
  return href ? [] : ['href'];
}

/** Returns the address if it was held back for want of permission. */
function vetSource(
  element: Element,
  attribute: string,
  allowsRemote: boolean,
): URL | 'refused' | undefined {
  const tag = element.localName;
  const isFrame = tag === 'iframe';
  if (isFrame && !element.hasAttribute('sandbox')) element.setAttribute('sandbox', '');
  if (tag === 'audio' || tag === 'video') element.setAttribute('controls', '');

  const written = element.getAttribute(attribute);
  if (written === null || (!isFrame && isEmbedded(written))) return undefined;
  element.removeAttribute(attribute);
  const url = webAddress(written);
  if (!url) return 'refused';
  if (!allowsRemote) {
    element.setAttribute('data-blocked', '');
    return url;
  }

  if (isFrame && attribute === 'src') element.setAttribute('sandbox', sandboxFor(url));
  if (tag === 'img') element.setAttribute('referrerpolicy', 'no-referrer');
  element.setAttribute(attribute, url.href);
  return undefined;
}

function setAttributes(element: Element, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}
