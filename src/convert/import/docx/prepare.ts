// mammoth drops equations, the numbers of lists, colours and much else. So each is first put into
// the text as a token, which passes through mammoth and is then replaced by its HTML.
import { escapeAttribute } from '../../../xml/escape.ts';
import { loneItem } from '../html/lists.ts';
import { readEquations } from '../html/omml.ts';
import {
  attributeOf,
  type Child,
  childNamed,
  eachElement,
  element,
  type Element,
  elementsIn,
  findAll,
  isElement,
  localName,
  lossElement,
  parseTree,
  replace,
  textOf,
  toMarkup,
} from '../html/tree.ts';
import type { Lists } from './numbering.ts';
import type { Relationship } from './package.ts';
import { cssOf } from './run-look.ts';
import { CODE_STYLE, setting, type Styles, valueOf } from './styles.ts';

/** Unicode keeps these two for a program's own use, and they are taken out of the source. */
const TOKEN = /\uFDD0(\d+)\uFDD1/g;
const TOKEN_SIGNS = /[\uFDD0\uFDD1]/g;

/** Styles, by the classes that Word gives them on the clipboard. */
const WORD_CLASSES = [
  [/^toc (?:\d|heading)$/, 'MsoToc'],
  [/^(?:image )?caption$/, 'MsoCaption'],
  [/quot(?:e|ations)$|^block text$/, 'MsoQuote'],
] as const;
const UNITS_PER_PIXEL = 9525;

/** What a paragraph becomes, given its content. */
type Shape = (content: Child[]) => Element;

export class Preparation {
  readonly #styles: Styles;
  readonly #lists: Lists;
  readonly #html: string[] = [];
  readonly #shapes: Shape[] = [];
  #prefix = '';
  #relationships: ReadonlyMap<string, Relationship> = new Map();

  constructor(styles: Styles, lists: Lists) {
    this.#styles = styles;
    this.#lists = lists;
  }

  /** The XML that mammoth is to read in place of a part. */
  prepare(part: Element, relationships: ReadonlyMap<string, Relationship>): string {
    this.#prefix = part.name.slice(0, part.name.indexOf(':') + 1);
    this.#relationships = relationships;
    this.#prepareChildren(part);
    return toMarkup(part);
  }

  /** mammoth's HTML as a tree, with all that the tokens stood for. */
  restore(html: string): Element {
    const root = parseTree(
      html.replaceAll(TOKEN, (_token, index) => this.#html[Number(index)] ?? ''),
    );
    eachElement(root, (paragraph) => {
      if (paragraph.name !== 'p') return;
      const [first] = paragraph.children;
      const shape = isElement(first) ? this.#shapes[Number(first.attributes.shape)] : undefined;
      if (shape) paragraph.children.shift();
      // An empty paragraph is kept, since it may be a blank line of code.
      if (paragraph.children.length === 0) paragraph.children.push('\u00A0');
      if (shape) replace(paragraph, shape(paragraph.children));
    });
    return root;
  }

  /** Word's element for text, holding a token for this HTML. */
  #token(html: string): Element {
    return element(`${this.#prefix}t`, {}, [`\uFDD0${this.#html.push(html) - 1}\uFDD1`]);
  }

  #text(content: Element): Element {
    return this.#token(toMarkup(content));
  }

  #run(content: Element): Element {
    return element(`${this.#prefix}r`, {}, [this.#text(content)]);
  }

  #prepareChildren(parent: Element): void {
    parent.children = parent.children.flatMap((child) =>
      isElement(child) ? this.#prepareElement(child) : child.replaceAll(TOKEN_SIGNS, ''),
    );
  }

  #prepareElement(found: Element): Child | Child[] {
    switch (localName(found)) {
      case 'ppr':
        // mammoth needs it only where the paragraph's end was deleted, to join it to the next.
        return childNamed(childNamed(found, 'rpr'), 'del') ? found : [];
      case 'del':
        return found.children.length === 0 ? found : [];
      case 'rpr':
      case 'movefrom':
      case 'sdtpr':
      case 'prooferr':
      case 'bookmarkstart':
      case 'bookmarkend':
        return [];
      case 'omath':
      case 'omathpara':
        return this.#run(readEquations(found));
      case 'drawing':
      case 'pict':
      case 'object':
        return this.#prepareDrawing(found);
      case 'alternatecontent': {
        // The same thing is stored twice, for new programs and for old.
        const [choice = found] = elementsIn(found);
        const isRead = (inner: Element): boolean =>
          /^(?:blip|txbxcontent|omath)/.test(localName(inner));
        const fallback = childNamed(found, 'fallback') ?? choice;
        return this.#contentOf(findAll(choice, isRead).length > 0 ? choice : fallback);
      }
      case 'fldsimple':
        return this.#prepareField(found);
      case 'moveto':
      case 'customxml':
        return this.#contentOf(found);
      case 'br':
      case 'cr':
        // Without its type: mammoth drops a page break, and joins the words around it.
        return element(`${this.#prefix}br`);
      case 'ptab':
        return element(`${this.#prefix}tab`);
      case 'p': {
        const shape = this.#shapeOf(found);
        this.#prepareChildren(found);
        const marker = shape && element('span', { shape: String(this.#shapes.push(shape) - 1) });
        if (marker) found.children.unshift(this.#run(marker));
        found.children = withRunsJoined(found.children);
        return found;
      }
      case 'r':
        return this.#prepareRun(found);
      default:
        this.#prepareChildren(found);
        return found;
    }
  }

  #contentOf(holder: Element): Child[] {
    this.#prepareChildren(holder);
    return holder.children;
  }

  /** What a field shows, as a link if that is what it is. */
  #prepareField(field: Element): Child[] {
    const href = /^\s*HYPERLINK\s+"([^"]+)"/.exec(attributeOf(field, 'instr') ?? '')?.[1];
    const content = this.#contentOf(field);
    if (!href) return content;
    const tag = (html: string): Element => element(`${this.#prefix}r`, {}, [this.#token(html)]);
    return [tag(`<a href="${escapeAttribute(href)}">`), ...content, tag('</a>')];
  }

  #shapeOf(paragraph: Element): Shape | undefined {
    const properties = this.#styles.properties(paragraph, 'p');
    const styleId = valueOf(properties[0], 'pstyle');
    const names = this.#styles.names(styleId);
    const [name = ''] = names;
    const item = this.#lists.next(paragraph);

    if (name === 'title') return (content) => element('h1', { class: 'title' }, content);
    const wordClass = WORD_CLASSES.find(([pattern]) => pattern.test(name))?.[1];
    if (wordClass && !item) return (content) => element('p', { class: wordClass }, content);
    const level = name === 'subtitle' ? undefined : headingLevel(names, properties);
    if (level && level <= 6) return (content) => element(`h${level}`, {}, content);
    if (item) {
      const depth = Number(/^list (?:bullet|number) (\d)$/.exec(name)?.[1] ?? 1) - 1;
      return (content) => loneItem(item.level || depth, item.numbering, content);
    }
    if (CODE_STYLE.test(name)) return (content) => element('p', { face: 'monospace' }, content);
    const align = attributeOf(setting(properties, 'jc'), 'val');
    return align === 'center' || align === 'right'
      ? (content) => element('p', { align }, content)
      : undefined;
  }

  #prepareRun(run: Element): Element {
    const css = cssOf(run, this.#styles);
    this.#prepareChildren(run);
    if (css === '') return run;
    run.children = elementsIn(run).flatMap((child) =>
      /^(?:t|sym)$/.test(localName(child))
        ? [this.#token(`<span style="${css}">`), child, this.#token('</span>')]
        : child,
    );
    return run;
  }

  /** Pictures, and the text of text boxes, which mammoth puts after their paragraph. */
  #prepareDrawing(drawing: Element): Child[] {
    // What a text box holds is read with its text, and not here.
    const inside = (...names: string[]): Element[] =>
      findAll(drawing, (inner) => [...names, 'txbxcontent'].includes(localName(inner))).filter(
        (inner) => names.includes(localName(inner)),
      );
    const [about] = inside('docpr', 'shape', 'rect');
    const alt =
      attributeOf(about, 'descr') ?? attributeOf(about, 'alt') ?? attributeOf(about, 'title');
    const width = Math.round(Number(attributeOf(inside('extent')[0], 'cx')) / UNITS_PER_PIXEL);

    const pictures = inside('blip', 'imagedata').map((picture) => {
      const id =
        attributeOf(picture, 'embed') ?? attributeOf(picture, 'link') ?? attributeOf(picture, 'id');
      const src = this.#relationships.get(id ?? '')?.target;
      return this.#text(element('img', { src, alt, width: String(width) }));
    });
    const boxes = inside('txbxcontent').map((box) =>
      element(`${this.#prefix}pict`, {}, this.#contentOf(box)),
    );
    if (pictures.length + boxes.length > 0) return [...pictures, ...boxes];
    if (attributeOf(about, 'hr')) return [this.#text(element('hr'))];

    const message =
      'A chart, a diagram or a shape was left out. Save it as a picture, and add that.';
    const subject = alt || attributeOf(about, 'name') || textOf(drawing).trim();
    return [this.#text(lossElement(message, subject))];
  }
}

/** Word cuts a sentence into many runs, and mammoth's time goes by their number. */
function withRunsJoined(children: readonly Child[]): Child[] {
  const joined: Child[] = [];
  let open: Element | undefined;
  for (const child of children.filter(isElement)) {
    const parts = localName(child) === 'r' ? elementsIn(child) : [];
    const [first] = parts;
    if (!first || parts.some((part) => localName(part) !== 't')) {
      open = undefined;
      joined.push(child);
      continue;
    }
    if (!open) {
      open = element(first.name);
      joined.push(element(child.name, {}, [open]));
    }
    for (const part of parts) open.children.push(textOf(part));
  }
  return joined;
}

function headingLevel(
  names: readonly string[],
  properties: readonly (Element | undefined)[],
): number | undefined {
  const named = names.map((name) => /^heading ?(\d)$/.exec(name)?.[1]).find(Boolean);
  const outline = attributeOf(setting(properties, 'outlinelvl'), 'val');
  if (named) return Math.min(Number(named), 6);
  return outline === undefined ? undefined : Number(outline) + 1;
}
