import type { Diagnostic } from '../base/diagnostic.ts';
import { boundDiagnostics } from '../base/limits.ts';
import { type TextInput, asText } from '../xml/decode-text.ts';
import type { Settings } from './compile/context.ts';
import { type CompiledDocument, compileDocument } from './compile/document.ts';
import { findPages } from './compile/find-pages.ts';
import { componentTypes } from './compile/names.ts';
import type { CompiledPage, PlacedPage } from './compile/page.ts';
import { readAhead } from './compile/read-ahead.ts';
import { pageSupplier, survivingPages } from './compile/reuse.ts';
import { LazySourceMap, type SourceMap } from './compile/source-map.ts';
import type { DraftNode } from './draft.ts';

export type { SourceMap };

export interface CompileOptions {
  /** Gives every node that has no `id` a random UUID. */
  readonly generateIds?: boolean;
  /** Your own components: the full type that each short name stands for. */
  readonly components?: Readonly<Record<string, string>>;
}

export interface Compilation {
  /** Null if there is an error. */
  readonly draft: DraftNode | null;
  /** Sorted by position. */
  readonly diagnostics: Diagnostic[];
  readonly sourceMap: SourceMap;
}

/** What the checks need of a compilation, or of a copy. Null if its text was not well-formed. */
export function documentOf({ sourceMap }: Compilation): CompiledDocument | null {
  if (sourceMap instanceof LazySourceMap) return sourceMap.document;
  throw new TypeError('This is not a result of compile. A copy of one must keep its sourceMap.');
}

function failure(diagnostics: Diagnostic[]): Compilation {
  return { draft: null, diagnostics, sourceMap: new LazySourceMap(null) };
}

export function settingsFor({ generateIds = false, components }: CompileOptions): Settings {
  return { generateIds, types: componentTypes(components) };
}

/**
 * Compiles one document again and again as it is edited, reading only the pages that have changed.
 * An unchanged page is the same object in each draft, so treat drafts as read-only.
 */
export class CompileSession {
  readonly #settings: Settings;
  #source = '';
  /** The well-formed pages of `#source`, even if the rest of it is not. */
  #pages: readonly PlacedPage[] = [];
  /** The pages of the last version that compiled, and of the last that was well-formed. */
  #lastGood: readonly CompiledPage[] = [];
  #earlier: readonly CompiledPage[] = [];

  constructor(options: CompileOptions = {}) {
    this.#settings = settingsFor(options);
  }

  /** Takes the whole new text. The result is what `compile` gives for it. */
  update(input: TextInput): Compilation {
    const { text: source, diagnostics: remarks } = asText(input);
    if (source === null) return failure(remarks);
    const isFirst = this.#source === '' && this.#earlier.length === 0;
    const known = isFirst
      ? readAhead(source, this.#settings)
      : survivingPages(this.#pages, this.#source, source);
    const { diagnostics: faults, pages } = findPages(source, known);
    this.#source = source;
    this.#pages = pages;
    if (faults.length > 0) return failure([...remarks, ...faults]);

    const supply = pageSupplier(source, pages, this.#earlier, this.#settings);
    const document = compileDocument(source, pages, supply, this.#settings);
    this.#remember(document);
    const diagnostics = [...remarks, ...document.diagnostics];
    return {
      draft: document.draft,
      diagnostics: boundDiagnostics(diagnostics),
      sourceMap: new LazySourceMap({ ...document, diagnostics }),
    };
  }

  #remember({ pages, draft }: CompiledDocument): void {
    this.#pages = [...pages.values()];
    const compiled = this.#pages.map((page) => page.compiled).filter((page) => page !== undefined);
    if (draft) this.#lastGood = compiled;
    this.#earlier = draft ? compiled : [...new Set([...this.#lastGood, ...compiled])];
  }
}
