// How tags and CSS change the look of text.
import type { Align } from '../../../oboxml/model/build/index.ts';
import { isColour, isLink, type Mark } from './runs.ts';
import { type Element, findAll, textOf } from './tree.ts';

export interface Look {
  readonly marks: readonly Mark[];
  readonly align?: Align;
  readonly keepsSpace?: boolean;
}

type Declarations = ReadonlyMap<string, string>;

/** The declarations of each class. The rest of a style sheet says little about the text. */
export type StyleSheet = ReadonlyMap<string, Declarations>;

const TAGS: Record<string, Mark> = {
  b: 'b',
  strong: 'b',
  dt: 'b',
  summary: 'b',
  i: 'i',
  em: 'i',
  cite: 'i',
  dfn: 'i',
  var: 'i',
  del: 'del',
  s: 'del',
  strike: 'del',
  u: 'u',
  mark: 'mark',
  q: 'q',
  code: 'code',
  kbd: 'code',
  samp: 'code',
  tt: 'code',
  sup: 'sup',
  sub: 'sub',
};
const MARK_OF_TAG = new Map(Object.entries(TAGS));

export const MONOSPACE = /monospace|\bmono\b|courier|consolas|menlo|monaco|console|source code/i;
const NAMED_COLOURS =
  /^(?:dark)?(?:red|green|blue|orange|purple|yellow|lime|aqua|cyan|fuchsia|magenta|maroon|navy|teal)$/;

/** All that a page's `style` elements hold. */
export function sheetText(root: Element): string {
  const sheets = findAll(root, ({ name }) => name === 'style');
  return sheets.map(textOf).join('');
}

export function readStyleSheet(root: Element): StyleSheet {
  const sheet = new Map<string, Declarations>();
  for (const rule of sheetText(root).split('}')) {
    const [selectors = '', body = ''] = rule.split('{');
    for (const selector of selectors.split(',')) {
      const name = /^(?:span|p)?\.([\w-]+)$/.exec(selector.trim())?.[1];
      if (name) sheet.set(name, readDeclarations(body));
    }
  }
  return sheet;
}

const READ_PROPERTY =
  /^(?:font-(?:weight|style|family)|text-(?:decoration|align)|vertical-align|white-space|color|background)/;

function readDeclarations(css: string): Declarations {
  const declarations = new Map<string, string>();
  for (const declaration of css.toLowerCase().split(';')) {
    const [property = '', value = ''] = declaration.split(':', 2).map((part) => part.trim());
    if (READ_PROPERTY.test(property)) declarations.set(property, value);
  }
  return declarations;
}

/** The look of the text inside an element. */
export function lookInside({ name, attributes }: Element, outer: Look, sheet: StyleSheet): Look {
  const tagMark = MARK_OF_TAG.get(name);
  let look = tagMark ? withMark(outer, tagMark) : outer;
  const apply = (value: string | undefined, property: string): void => {
    if (value) look = styled(look, property, value.toLowerCase(), name);
  };

  apply(name === 'center' ? name : attributes.align, 'text-align');
  apply(attributes.color, 'color');
  apply(attributes.face, 'font-family');
  for (const className of attributes.class?.split(/\s+/) ?? []) {
    sheet.get(className)?.forEach(apply);
  }
  if (attributes.style) readDeclarations(attributes.style).forEach(apply);
  return look;
}

function styled(look: Look, property: string, value: string, tag: string): Look {
  if (value === 'inherit') return look;
  switch (property) {
    case 'font-weight':
      return withMark(look, 'b', value.startsWith('bold') || Number.parseInt(value) >= 600);
    case 'font-style':
      return withMark(look, 'i', /italic|oblique/.test(value));
    case 'font-family':
      return withMark(look, 'mono', MONOSPACE.test(value));
    case 'text-decoration':
    case 'text-decoration-line': {
      const struck = value.includes('line-through') ? withMark(look, 'del') : look;
      return value.includes('underline') ? withMark(struck, 'u') : struck;
    }
    case 'vertical-align':
      if (value === 'super') return withMark(look, 'sup');
      return value === 'sub' ? withMark(look, 'sub') : look;
    case 'color': {
      const marks = look.marks.filter((mark) => !isColour(mark));
      return withMark({ ...look, marks }, `color ${value}`, isVivid(value));
    }
    case 'background':
    case 'background-color':
      return tag === 'span' && isVivid(value) ? withMark(look, 'mark') : look;
    case 'text-align':
      return { ...look, align: value === 'center' || value === 'right' ? value : undefined };
    case 'white-space':
      return { ...look, keepsSpace: /^(?:pre|break-spaces)/.test(value) };
    default:
      return look;
  }
}

export function withMark(look: Look, mark: Mark, isOn = true): Look {
  if (look.marks.includes(mark) === isOn) return look;
  const others = look.marks.filter((other) => other !== mark && !(isLink(other) && isLink(mark)));
  return { ...look, marks: isOn ? [...others, mark] : others };
}

/** How far apart the red, green and blue of a tinted grey may be. */
const WIDEST_GREY = 80;

/** Black, white and the greys are a page's theme, not something that the author meant. */
function isVivid(colour: string): boolean {
  const channels = channelsOf(colour);
  if (!channels) return NAMED_COLOURS.test(colour);
  return Math.max(...channels) - Math.min(...channels) > WIDEST_GREY;
}

function channelsOf(colour: string): number[] | undefined {
  const short = /^#([\da-f])([\da-f])([\da-f])$/.exec(colour);
  const hex = short ?? /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/.exec(colour);
  if (hex) return hex.slice(1).map((digits) => Number.parseInt(digits, 16) * (short ? 17 : 1));
  return /^rgb\((\d+), ?(\d+), ?(\d+)\)$/.exec(colour)?.slice(1).map(Number);
}

/** Links and code have a look of their own, which editors spell out with further styles. */
export function shownMarks(marks: readonly Mark[]): readonly Mark[] {
  if (marks.length === 0) return marks;
  const isInLink = marks.some(isLink);
  const isInCode = marks.includes('code') || marks.includes('mono');
  return marks.filter((mark) => {
    if (mark === 'a ') return false;
    if (isColour(mark)) return !isInLink && !isInCode;
    if (mark === 'mono') return !marks.includes('code');
    return mark !== 'u' || !isInLink;
  });
}
