import type { Range } from '../../base/diagnostic.ts';
import { XmlScanner } from '../../xml/scanner.ts';
import type { Attribute, StartTag, Token } from '../../xml/tokens.ts';
import {
  ACTIONS,
  type Attributes,
  type ElementSchema,
  findElement,
  ROOT,
} from '../schema/index.ts';
import { countChildrenBefore, type Shape, type SourceTree } from './tree.ts';

const NO_ATTRIBUTES: Attributes = new Map();

/** An element of a `SourceTree` in its place, with what the schema says about it there. */
export class SourceElement implements Range {
  readonly source: string;
  readonly shape: Shape;
  readonly from: number;
  /** Null for the document itself. */
  readonly parent: SourceElement | null;
  readonly schema: ElementSchema | undefined;

  constructor(source: string, shape: Shape, from: number, parent: SourceElement | null) {
    this.source = source;
    this.shape = shape;
    this.from = from;
    this.parent = parent;
    this.schema = parent ? schemaInside(parent, shape.name) : undefined;
  }

  get to(): number {
    return this.from + this.shape.length;
  }

  /** What stands between its tags. */
  get content(): Range {
    return { from: this.from + this.shape.contentFrom, to: this.from + this.shape.contentTo };
  }

  get hasEndTag(): boolean {
    return this.shape.contentTo < this.shape.length;
  }

  /** It and the elements around it, innermost first, ending with the document. */
  get lineage(): SourceElement[] {
    return this.parent ? [this, ...this.parent.lineage] : [this];
  }

  /** The attributes that it may have. Those of a `<value>` depend on its action. */
  get allowedAttributes(): Attributes {
    if (this.schema?.name !== 'value') return this.schema?.attributes ?? NO_ATTRIBUTES;
    return ACTIONS.get(this.parent?.attribute('type')?.value ?? '')?.value ?? NO_ATTRIBUTES;
  }

  child(index: number): SourceElement | undefined {
    const shape = this.shape.children[index];
    const from = this.from + (this.shape.offsets[index] ?? 0);
    return shape && new SourceElement(this.source, shape, from, this);
  }

  children(): SourceElement[] {
    return this.shape.children.flatMap((_, index) => this.child(index) ?? []);
  }

  countChildrenBefore(position: number): number {
    return countChildrenBefore(this.shape, position - this.from);
  }

  startTag(): StartTag | undefined {
    const [token] = this.parent ? tokensIn(this.source, this) : [];
    return token?.kind === 'start' ? token : undefined;
  }

  attribute(name: string): Attribute | undefined {
    return this.startTag()?.attributes.find((attribute) => attribute.name === name);
  }

  /** Whether it is, or stands inside, an element of this name. */
  isWithin(name: string): boolean {
    return this.schema?.name === name || (this.parent?.isWithin(name) ?? false);
  }
}

function schemaInside(parent: SourceElement, name: string): ElementSchema | undefined {
  const isInMarkup = !parent.schema && parent.isWithin('extension');
  if (isInMarkup) return undefined;
  const schema = findElement(name, parent.schema);
  // The compiler takes any other capitalised name at the top for a misspelt root.
  const isRoot = !schema && !parent.parent && /^\p{Lu}/u.test(name);
  return isRoot ? ROOT : schema;
}

export function topOf({ source, top }: SourceTree): SourceElement {
  return new SourceElement(source, top, 0, null);
}

/** The tokens that begin in a range, which must itself begin with one. */
export function* tokensIn(source: string, { from, to }: Range): Generator<Token> {
  const scanner = new XmlScanner(source);
  scanner.position = from;
  while (scanner.position < to) {
    const token = scanner.next();
    if (!token) return;
    yield token;
  }
}

/** The innermost element around a position. One that is not yet closed includes its own end. */
export function elementAt(tree: SourceTree, position: number): SourceElement {
  let element = topOf(tree);
  for (;;) {
    const child = element.child(element.countChildrenBefore(position) - 1);
    if (!child || position > child.to || (position === child.to && isClosed(child))) return element;
    element = child;
  }
}

function isClosed(element: SourceElement): boolean {
  if (element.hasEndTag) return element.source[element.to - 1] === '>';
  return element.startTag()?.selfClosing ?? false;
}

/** The token that holds the character before `position`, which `element` is innermost around. */
export function tokenBefore(element: SourceElement, position: number): Token | undefined {
  const previous = element.child(element.countChildrenBefore(position) - 1);
  const from = previous?.to ?? element.from;
  for (const token of tokensIn(element.source, { from, to: position })) {
    if (token.to >= position) return token;
  }
  return undefined;
}
