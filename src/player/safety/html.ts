import DOMPurify from 'dompurify';
import { isEmbedded, LINK_ATTRIBUTES, linkAddress, sandboxFor, webAddress } from './addresses.ts';
import { filterStyle, isPlainValue } from './styles.ts';

const words = (list: string): string[] => list.trim().split(/\s+/);

/** The elements that only mark up a run of text. They are also the inline tags that text may use. */
export const PHRASE_TAGS = words(`
  abbr b bdi big cite code del dfn em i ins kbd mark q s samp small span strike strong sub sup time
  tt u var`);

// Lists of what is allowed, so that what browsers learn next (as they did popovers) stays out.
const TAGS = words(`
  a address article blockquote br caption center col colgroup dd details div dl dt figcaption figure
  font h1 h2 h3 h4 h5 h6 hr li ol p pre rp rt ruby section summary table tbody td tfoot th thead tr
  ul wbr audio iframe img picture source video
  svg circle ellipse g line path polygon polyline rect text title tspan
  math mfrac mi mn mo mover mroot mrow mspace msqrt msub msubsup msup mtable mtd mtext mtr munder
  munderover`);

const ATTRIBUTES = words(`
  align alt bgcolor border cellpadding cellspacing class color colspan datetime dir face height href
  lang open poster reversed rowspan scope size span src start style title type valign value width
  cx cy d display dx dy fill font-size opacity points r rx ry stroke stroke-dasharray stroke-linecap
  stroke-width text-anchor transform viewbox x x1 x2 xmlns y y1 y2`);

const PAINTS = ['fill', 'stroke'];
const COLOURED = 'svg, [color], [bgcolor], [style*="color"]';
const MAX_FRAMES = 10;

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
    ALLOWED_TAGS: [...PHRASE_TAGS, ...TAGS],
    ALLOWED_ATTR: ATTRIBUTES,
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
  if ('attribute' in removal) return removal.attribute ? [removal.attribute.name] : [];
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
