// What a module's markup may hold, wherever we show it.

import { wordsIn } from '../../base/wording.ts';

/** The elements that only mark up a run of text. They are also the inline tags that text may use. */
export const PHRASE_TAGS = wordsIn(`
  abbr b bdi bdo big cite code data del dfn em i ins kbd mark q rp rt ruby s samp small span strike
  strong sub sup time tt u var`);

// Lists of what is allowed, so that what browsers learn next (as they did popovers) stays out.
export const SAFE_TAGS = wordsIn(`
  a address article blockquote br caption center col colgroup dd details div dl dt figcaption figure
  font h1 h2 h3 h4 h5 h6 hr li ol p pre section summary table tbody td tfoot th thead tr
  ul wbr audio iframe img picture source video
  svg circle ellipse g line path polygon polyline rect text title tspan
  math mfrac mi mn mo mover mroot mrow mspace msqrt msub msubsup msup mtable mtd mtext mtr munder
  munderover`);

export const SAFE_ATTRIBUTES = wordsIn(`
  align alt bgcolor border cellpadding cellspacing class color colspan datetime dir face height href
  lang open poster reversed rowspan scope size span src start style title type valign value width
  cx cy d display dx dy fill font-size opacity points r rx ry stroke stroke-dasharray stroke-linecap
  stroke-width text-anchor transform viewbox x x1 x2 xmlns y y1 y2`);

// Styles that dress an element, as opposed to those that could lift it out of its block. Each stands
// for its whole family, since a browser spells out a shorthand such as `border` into all its parts.
const STYLE_FAMILIES = wordsIn(`
  align aspect-ratio background border box break caption-side clear color column columns counter
  cursor direction display empty-cells fill flex float font gap grid height hyphens justify
  letter-spacing line list-style margin max min object opacity order orphans outline overflow padding
  page-break place quotes resize rotate row-gap scale stroke tab-size table-layout text transform
  transition translate unicode-bidi user-select vertical-align visibility white-space widows width
  word writing-mode`);

const FUNCTIONS =
  /\b(rgba?|hsla?|hwb|(ok)?(lab|lch)|color-mix|(linear|radial|conic)-gradient|calc|min|max|minmax|clamp|repeat|(translate|scale|skew)[xy]?|rotate|matrix)\(/gi;

/** Whether a CSS value is free of `url()` and its kin, and of escapes that could spell them. */
export function isPlainValue(value: string): boolean {
  return !/[(\\]/.test(value.replaceAll(FUNCTIONS, ''));
}

export function isSafeStyle(property: string, value: string): boolean {
  // Chromium spells out `border-spacing`, for one, as `-webkit-border-…`.
  const name = property.replace(/^-(webkit|moz)-/, '');
  const isKnown = STYLE_FAMILIES.some((family) => `${name}-`.startsWith(`${family}-`));
  return isKnown && isPlainValue(value);
}
