import type { Element } from '@xmldom/xmldom';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS } from '../../base/limits.ts';
import type { XmlTree } from '../../xml/read.ts';
import { spanOf } from '../../xml/spans.ts';
import type { DraftNode } from '../draft.ts';
import { Context, type Settings, startTagOf } from './context.ts';
import { type IdGroup, noteDuplicateIds } from './duplicate-ids.ts';
import { extentFinder } from './find-pages.ts';
import { compileNode } from './nodes.ts';
import type { Origins } from './origins.ts';
import { type CompiledPage, type PlacedPage, placePage, readTree, reportTree } from './page.ts';
import { compileRoot } from './root.ts';

/** A well-formed document: the tree around its pages, in which each page is an empty element. */
export interface CompiledDocument {
  readonly source: string;
  readonly settings: Settings;
  readonly tree: XmlTree;
  /** The pages in order, by the offset at which they begin. */
  readonly pages: ReadonlyMap<number, PlacedPage>;
  readonly draft: DraftNode | null;
  /** Neither sorted nor bounded in total. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Gives the compiled form of a page, fresh or from an earlier version of the document. */
export type PageSupplier = (page: PlacedPage, isNested: boolean) => CompiledPage;

/** With `remap`, it goes over a tree that it has compiled before, to record the origins. */
export function compileDocument(
  source: string,
  placed: readonly PlacedPage[],
  supplyPage: PageSupplier,
  settings: Settings,
  remap?: { tree: XmlTree; origins: Origins },
): CompiledDocument {
  const pages = new Map(placed.map((page) => [page.from, page]));
  const origins = remap?.origins;
  const idGroups: IdGroup[] = [];

  function compileNodeOrPage(element: Element, context: Context): DraftNode | null {
    const span = spanOf(element);
    const page = pages.get(span.from);
    if (!page) return compileNode(element, context);

    // Past the limit there is no result, and compiling more would only fill the memory.
    const compiled =
      context.implied > LIMITS.xmlElements ? null : supplyPage(page, context.isNested);
    if (!compiled) return context.createNode(element.tagName, span);
    if (compiled !== page.compiled) pages.set(page.from, placePage(page, 0, compiled));
    idGroups.push({ ids: compiled.ids, offset: page.from });
    for (const diagnostic of compiled.diagnostics) context.add(diagnostic, page.from);
    if (compiled.implied > LIMITS.xmlElements) context.implied += compiled.implied;
    else context.allowImplied(compiled.implied, startTagOf(element));
    const node = compiled.node ?? context.createNode(element.tagName, span);
    origins?.mark(node, span);
    return node;
  }

  const context = new Context(source, settings, { compileNode: compileNodeOrPage, origins });
  const tree = remap?.tree ?? readTree(source, extentFinder(placed));
  reportTree(tree, context);
  const root = tree.diagnostics.length === 0 ? tree.document.documentElement : null;
  const node = root && compileRoot(root, context);
  noteDuplicateIds([{ ids: context.ids, offset: 0 }, ...idGroups], context);
  return {
    source,
    settings,
    tree,
    pages,
    draft: context.errorCount === 0 ? node : null,
    diagnostics: context.problems.list,
  };
}
