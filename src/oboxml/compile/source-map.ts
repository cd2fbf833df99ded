import type { Range } from '../../base/diagnostic.ts';
import { LIMITS } from '../../base/limits.ts';
import type { DraftNode, DraftPath } from '../draft.ts';
import { type CompiledDocument, compileDocument } from './document.ts';
import { type Found, Origins } from './origins.ts';
import { type CompiledPage, compilePage, type PlacedPage } from './page.ts';

/**
 * Leads from values of the draft to their place in the XML, and back. Without a draft, it is empty.
 * A page of more than 200,000 elements is mapped only as a whole.
 */
export interface SourceMap {
  /** The range of the node, property, attribute or text item at a path, or of the nearest above it. */
  rangeOf(path: DraftPath): Range | null;
  /** The path of the innermost of those at an offset. */
  pathAt(offset: number): DraftPath | null;
}

/** A second copy of part of the draft, compiled with its origins recorded. */
interface Mapped {
  readonly node: DraftNode | null;
  readonly origins: Origins;
}

// A page's map serves every version of the document that has the page.
const mappedPages = new WeakMap<CompiledPage, Mapped>();

/** Mapping a page holds its tree and two drafts at once. A larger one is mapped only as a whole. */
const MOST_ELEMENTS_MAPPED = LIMITS.xmlElements / 2;

const never = (): boolean => false;

/** Most results are never asked for a place, so each page is mapped only when it is first needed. */
export class LazySourceMap implements SourceMap {
  readonly #document: CompiledDocument | null;
  readonly #pagesByNode = new Map<unknown, PlacedPage>();
  #outer: Mapped | undefined;

  constructor(document: CompiledDocument | null) {
    this.#document = document;
  }

  /** What it maps. Null if the text was not well-formed. */
  get document(): CompiledDocument | null {
    return this.#document;
  }

  rangeOf(path: DraftPath): Range | null {
    const outer = this.#mapOuter();
    const found = outer?.origins.follow(outer.node, path, this.#isPage);
    if (!found) return null;
    const page = this.#mapPage(found);
    const inner = page?.origins.follow(page.node, path.slice(found.path.length), never);
    const { from, to } = inner?.range ?? found.range;
    const offset = inner ? found.range.from : 0;
    return { from: from + offset, to: to + offset };
  }

  pathAt(offset: number): DraftPath | null {
    const outer = this.#mapOuter();
    const found = outer?.origins.innermost(outer.node, offset, this.#isPage);
    if (!found) return null;
    const page = this.#mapPage(found);
    const inner = page?.origins.innermost(page.node, offset - found.range.from, never);
    return [...found.path, ...(inner?.path ?? [])];
  }

  readonly #isPage = (value: unknown): boolean => this.#pagesByNode.has(value);

  #mapOuter(): Mapped | undefined {
    if (this.#outer || !this.#document?.draft) return this.#outer;
    const { source, settings, pages, tree } = this.#document;
    const origins = new Origins();
    const supply = (page: PlacedPage, isNested: boolean): CompiledPage => {
      const compiled =
        page.compiled ?? compilePage(source.slice(page.from, page.to), isNested, settings);
      this.#pagesByNode.set(compiled.node, page);
      return compiled;
    };
    const remap = { tree, origins };
    const { draft } = compileDocument(source, [...pages.values()], supply, settings, remap);
    this.#outer = { node: draft, origins };
    return this.#outer;
  }

  #mapPage({ value }: Found): Mapped | undefined {
    const placed = this.#pagesByNode.get(value);
    const page = placed?.compiled;
    if (!page || !this.#document || placed.elements > MOST_ELEMENTS_MAPPED) return undefined;
    let mapped = mappedPages.get(page);
    if (!mapped) {
      const origins = new Origins();
      const { node } = compilePage(page.text, page.isNested, this.#document.settings, origins);
      mapped = { node, origins };
      mappedPages.set(page, mapped);
    }
    return mapped;
  }
}
