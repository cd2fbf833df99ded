// The nesting of a document and no more: small enough to rebuild at a keystroke, since an element
// that an edit did not touch is shared with the tree before it.

import type { Edit } from '../../base/diagnostic.ts';
import { lastAtMost } from '../../base/search.ts';
import { editBetween } from '../../base/text-difference.ts';
import { type Extent, type Handler, parseXml } from '../../xml/parse.ts';
import type { EndTag, StartTag } from '../../xml/tokens.ts';
import { detached } from '../detached.ts';

/** An element, wherever it stands: its offsets count from its own `<`. */
export interface Shape {
  readonly name: string;
  readonly id: string | undefined;
  length: number;
  readonly contentFrom: number;
  /** Equal to `length` if it has no end tag. */
  contentTo: number;
  readonly children: Shape[];
  /** Where each child begins. */
  readonly offsets: number[];
  /** Null if it has a fault, in which case it is always read again. */
  extent: Extent | null;
}

export interface SourceTree {
  readonly source: string;
  /** A nameless element around the whole text. */
  readonly top: Shape;
}

/** Reads any text, however broken. Given the tree of an earlier version, it is much faster. */
export function readTree(source: string, previous?: SourceTree): SourceTree {
  if (previous?.source === source) return previous;
  const builder = new ShapeBuilder(source, previous);
  parseXml(source, builder);
  return { source, top: builder.top };
}

/** How many of a shape's children begin before `offset`. */
export function countChildrenBefore({ offsets }: Shape, offset: number): number {
  return lastAtMost(offsets, offset - 1) + 1;
}

function createShape(name: string, id: string | undefined, contentFrom: number): Shape {
  return {
    name,
    id,
    length: 0,
    contentFrom,
    contentTo: 0,
    children: [],
    offsets: [],
    extent: null,
  };
}

function soundShapeAt(parent: Shape, offset: number): Shape | undefined {
  const index = countChildrenBefore(parent, offset + 1) - 1;
  const child = parent.children[index];
  const inner = offset - (parent.offsets[index] ?? 0);
  if (child && inner > 0) return soundShapeAt(child, inner);
  return child?.extent ? child : undefined;
}

class ShapeBuilder implements Handler {
  readonly top = createShape('', undefined, 0);
  readonly #earlier: { top: Shape; edit: Edit } | undefined;
  readonly #open: { shape: Shape; from: number; isShared: boolean }[];

  constructor(source: string, previous: SourceTree | undefined) {
    this.#earlier = previous && { top: previous.top, edit: editBetween(previous.source, source) };
    this.top.length = this.top.contentTo = source.length;
    this.#open = [{ shape: this.top, from: 0, isShared: false }];
  }

  open(tag: StartTag): Extent | undefined {
    const parent = this.#open.at(-1);
    const shared = this.#findUnchanged(tag.from);
    const id = tag.attributes.find(({ name }) => name === 'id')?.value;
    const shape = shared ?? createShape(detached(tag.name), id && detached(id), tag.to - tag.from);
    // At a limit the parser reads on into a known element, which must not gain its children twice.
    if (parent && !parent.isShared) {
      parent.shape.children.push(shape);
      parent.shape.offsets.push(tag.from - parent.from);
    }
    this.#open.push({ shape, from: tag.from, isShared: shared !== undefined });
    if (!shared?.extent) return undefined;
    return { ...shared.extent, from: tag.from, to: tag.from + shared.length };
  }

  close(to: number, endTag: EndTag | null, extent: Extent | null): void {
    const closed = this.#open.pop();
    if (!closed || closed.isShared) return;
    closed.shape.length = to - closed.from;
    closed.shape.contentTo = (endTag?.from ?? to) - closed.from;
    closed.shape.extent = extent;
  }

  #findUnchanged(from: number): Shape | undefined {
    if (!this.#earlier) return undefined;
    const { top, edit } = this.#earlier;
    const editEnd = edit.from + edit.insert.length;
    if (from >= editEnd) return soundShapeAt(top, from - editEnd + edit.to);
    const shape = soundShapeAt(top, from);
    return shape && from + shape.length <= edit.from ? shape : undefined;
  }
}
