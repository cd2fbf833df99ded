// Walks a tree of HTML and makes pieces of it.
import * as build from '../../../oboxml/model/build/index.ts';
import { type FindFile, webAddress } from '../images.ts';
import type { ImportState } from '../state.ts';
import { Flow } from './flow.ts';
import { readFootnote } from './footnotes.ts';
import { DEEPEST_LEVEL, numberTypeOf, type NumberType } from './lists.ts';
import { type Look, lookInside, readStyleSheet, type StyleSheet, withMark } from './looks.ts';
import { readMathMl } from './mathml.ts';
import type { Delimiters } from './maths.ts';
import { readFigure, readFrame, readImage, readPlayer } from './media.ts';
import { block, type Piece } from './pieces.ts';
import { readTable } from './tables.ts';
import { type Child, COMMENT, type Element, hasClass, lineOf, localName, textOf } from './tree.ts';

export interface HtmlOptions {
  /** By default `tex`. */
  readonly maths?: Delimiters;
  readonly findFile?: FindFile;
  /** Readers for further elements, by name. */
  readonly rules?: Readonly<Record<string, Rule>>;
}

/** Where in the document an element stands. */
export interface Place extends Look {
  readonly list?: { readonly level: number; readonly type?: NumberType; next: number };
  /** In a list or a table. */
  readonly isNested?: boolean;
  readonly quoteDepth?: number;
}

export type Rule = (element: Element, place: Place, reader: HtmlReader) => void;

const DEEPEST_QUOTE = 3;

const UNSHOWN = new Set([COMMENT, 'head', 'title', 'style', 'template', 'noscript', 'xml', 'rp']);

const BLOCKS = new Set(
  `address article body caption center dd details div dl dt fieldset figcaption footer form header
  hgroup legend main p section summary td th tr`.split(/\s+/),
);

export class HtmlReader {
  readonly state: ImportState;
  readonly options: HtmlOptions;
  flow: Flow;
  readonly #sheet: StyleSheet;
  readonly #rules: ReadonlyMap<string, Rule>;

  constructor(root: Element, state: ImportState, options: HtmlOptions) {
    this.state = state;
    this.options = options;
    this.flow = new Flow(state, 'none');
    this.#sheet = readStyleSheet(root);
    this.#rules = options.rules ? new Map([...RULES, ...Object.entries(options.rules)]) : RULES;
  }

  /** Reads content apart from what is around it. */
  piecesOf(children: readonly Child[], place: Place): Piece[] {
    const outer = this.flow;
    const inner = new Flow(this.state, this.options.maths ?? 'tex');
    this.flow = inner;
    this.readBlock(children, place);
    this.flow = outer;
    return inner.pieces;
  }

  readBlock(children: readonly Child[], place: Place): void {
    this.flow.endText();
    this.read(children, place);
    this.flow.endText();
  }

  read(children: readonly Child[], place: Place): void {
    for (const child of children) {
      if (typeof child === 'string') {
        this.flow.addText(child, place);
      } else if (isShown(child)) {
        const inside = this.placeInside(child, place);
        const rule = this.#rules.get(child.name.endsWith(':math') ? localName(child) : child.name);
        if (rule) rule(child, inside, this);
        else if (BLOCKS.has(child.name)) this.readBlock(child.children, inside);
        else this.read(child.children, inside);
      }
    }
  }

  placeInside(element: Element, place: Place): Place {
    return lookInside(element, place, this.#sheet);
  }
}

/** MathJax's drawing of a formula, and what Canvas adds for screen readers, such as its MathML. */
const REPEATING_CLASS = /^(?:MathJax(?:$|_)|hidden-readable$|screenreader-only$)/;

/** What is hidden from screen readers is an ornament, or the drawing of a formula given beside it. */
function isShown(element: Element): boolean {
  const { name, attributes } = element;
  if (UNSHOWN.has(name) || attributes['aria-hidden'] === 'true') return false;
  return name === 'mjx-container' || !hasClass(element, REPEATING_CLASS);
}

const readHeading: Rule = ({ name, attributes, children }, place, reader) => {
  const { flow } = reader;
  const isTitle = attributes.class?.split(' ').includes('title') && name === 'h1';
  const ownRole = isTitle ? 'title' : undefined;
  flow.endText();
  flow.heading = {
    kind: 'heading',
    level: Number(name[1]),
    role: place.isNested ? 'nested' : ownRole,
  };
  reader.readBlock(children, place);
  flow.heading = undefined;
};

const readList: Rule = (element, place, reader) => {
  const level = (place.list?.level ?? -1) + 1;
  const type = element.name === 'ol' ? (numberTypeOf(element) ?? '1') : undefined;
  const list = { level, type, next: wholeNumber(element.attributes.start) ?? 1 };
  reader.readBlock(element.children, { ...place, list, isNested: true });
};

const readItem: Rule = (element, place, reader) => {
  const { flow } = reader;
  const { attributes, children } = element;
  const { list = { level: 0, next: 1 } } = place;
  const level = (wholeNumber(attributes['aria-level']) || list.level + 1) - 1;
  const number = wholeNumber(attributes.value) ?? list.next;
  const numbering = list.type && { type: numberTypeOf(element) ?? list.type, number };
  list.next = number + 1;

  flow.endText();
  flow.item = { kind: 'item', level: Math.min(level, DEEPEST_LEVEL), numbering };
  reader.readBlock(children, { ...place, list: { ...list, level }, isNested: true });
  flow.item = undefined;
};

function wholeNumber(text: string | undefined): number | undefined {
  return text && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

const readQuote: Rule = ({ name, children }, place, reader) => {
  const { quoteDepth = 0 } = place;
  if (quoteDepth >= DEEPEST_QUOTE) return reader.readBlock(children, place);
  const inside = { ...place, list: undefined, quoteDepth: quoteDepth + 1 };
  const pieces = reader.piecesOf(children, inside);
  const kind = name === 'aside' ? 'callout' : 'quote';
  reader.flow.add({ kind, pieces: pieces.filter((piece) => piece.kind !== 'footnote') });
  for (const piece of pieces) if (piece.kind === 'footnote') reader.flow.add(piece);
};

function codeOf(child: Child): string {
  if (typeof child === 'string') return child;
  if (child.name === 'br') return '\n';
  const text = isShown(child) && child.name !== 'button' ? child.children.map(codeOf).join('') : '';
  return BLOCKS.has(child.name) && !text.endsWith('\n') ? `${text}\n` : text;
}

const readCode: Rule = (element, _place, { flow }) => {
  const text = build.cleanText(codeOf(element)).replaceAll('\u00A0', ' ');
  if (text.trim() !== '') flow.add({ kind: 'code', text });
};

const readLink: Rule = ({ attributes, children }, place, reader) => {
  const { href = '' } = attributes;
  const address = webAddress(href);
  // One that is not kept is marked all the same, so that it loses its blue and its underline.
  const mark = `a ${address ? withoutRedirect(address) : ''}` as const;
  reader.read(children, href ? withMark(place, mark) : place);
  if (address || href === '') return;

  const words = children.map(textOf).join('').trim();
  const mail = /^mailto:([^?]+)/i.exec(href)?.[1];
  if (mail && !words.includes(mail)) reader.flow.addText(` (${mail})`, place);
  if (/[\p{L}\p{N}]/u.test(words)) {
    reader.flow.lose('A link was kept as text, since Obojobo follows only web addresses.', href);
  }
};

/** Google Docs sends the links of a downloaded page through its own site. */
function withoutRedirect(address: string): string {
  if (!address.startsWith('https://www.google.com/url?')) return address;
  const query = new URLSearchParams(address.slice(address.indexOf('?')));
  return webAddress(query.get('q') ?? '') ?? address;
}

const readScript: Rule = (element, place, { flow }) => {
  const { type = '' } = element.attributes;
  if (type.startsWith('math/tex')) {
    flow.addFormula(textOf(element), type.includes('display'), place);
  }
};

const readInput: Rule = (element, place, reader) => {
  const { type, checked } = element.attributes;
  if (type === 'checkbox') reader.flow.addText(checked === undefined ? '☐ ' : '☑ ', place);
  else if (type !== 'hidden') readControl(element, place, reader);
};

const readControl: Rule = (element, _place, { flow }) => {
  flow.lose('A menu, a button or a field of a form was left out.', lineOf(element));
};

const RULES = new Map<string, Rule>(
  Object.entries({
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, readHeading])),
    br: (_element, place, { flow }) => flow.addLineBreak(place),
    hr: (_element, _place, { flow }) => flow.add(block(build.rule())),
    ul: readList,
    ol: readList,
    li: readItem,
    blockquote: readQuote,
    aside: readQuote,
    pre: readCode,
    a: readLink,
    table: readTable,
    figure: readFigure,
    img: readImage,
    svg: readImage,
    iframe: readFrame,
    video: readPlayer,
    audio: readPlayer,
    object: readPlayer,
    embed: readPlayer,
    canvas: readPlayer,
    math: readMathMl,
    script: readScript,
    input: readInput,
    select: readControl,
    textarea: readControl,
    button: readControl,
    nav: readControl,
    '#footnote': readFootnote,
    'import-loss': ({ attributes }, _place, { flow }) =>
      flow.lose(attributes.message ?? '', attributes.subject),
  } satisfies Record<string, Rule>),
);
