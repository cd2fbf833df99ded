import type { Diagnostic, Edit, Range } from '../base/diagnostic.ts';
import { editBetween } from '../base/text-difference.ts';
import { complete } from './assist/complete.ts';
import { followPosition } from './assist/follow.ts';
import { hover } from './assist/hover.ts';
import * as ids from './assist/ids.ts';
import { insertSnippet } from './assist/insert.ts';
import { outline } from './assist/outline.ts';
import { readTree, type SourceTree } from './assist/tree.ts';
import type { DraftNode, DraftPath } from './draft.ts';
import { changesBetween } from './json/changes.ts';
import { locate, pathAtLine, type Lines } from './json/lines.ts';
import { JsonPrinter, type LineEdit } from './json/printer.ts';
import { utf8Size } from './request-size.ts';
import { CompileSession, type Compilation } from './session.ts';

export interface JsonUpdate {
  readonly compiles: boolean;
  /** To the JSON of the update before. Null if no version has compiled yet. */
  readonly edits: LineEdit[] | null;
}

export interface PreviewUpdate {
  /** A list of `Change`s as JSON, which crosses from a worker far faster than objects. */
  readonly changes: string;
  readonly compiles: boolean;
  /** In the changed draft. */
  readonly cursorPath: DraftPath | null;
}

type ProblemAtPath = Pick<Diagnostic, 'severity' | 'rule' | 'message'> & { path: DraftPath };

type Formatted =
  | { readonly edit: Edit; readonly cursor: number }
  | { readonly obstacle: Diagnostic | undefined };

/**
 * A module that is being edited, and all that an editor asks about it. Set `source`, then ask: each
 * answer is worked out when it is wanted, from what the last edit has left untouched.
 */
export class OpenModule {
  source = '';
  readonly #session = new CompileSession();
  readonly #printer = new JsonPrinter();
  #tree: SourceTree | undefined;
  #compiled: { source: string; compilation: Compilation; problems?: Diagnostic[] } | undefined;
  /** The last draft that compiled, and the last that the preview was given. */
  #draft: DraftNode | null = null;
  #previewed: DraftNode | null = null;

  readonly suggestions = this.#onTree(complete);
  readonly helpAt = this.#onTree(hover);
  readonly insertion = this.#onTree(insertSnippet);
  readonly outline = this.#onTree(outline);
  readonly idAt = this.#onTree(ids.idAt);
  readonly findId = this.#onTree(ids.findId);
  readonly listIds = this.#onTree(ids.listIds);
  readonly renameId = this.#onTree(ids.renameId);

  compileProblems(): Diagnostic[] {
    return this.#compile().compilation.diagnostics;
  }

  /** Those of compiling, and of the checks, which load on demand since they bring KaTeX along. */
  async problems(): Promise<Diagnostic[]> {
    const compiled = this.#compile();
    const { checkCompilation } = await import('./check/index.ts');
    return (compiled.problems ??= checkCompilation(compiled.compilation));
  }

  /** Null while the text does not compile. */
  async problemsByPath(): Promise<ProblemAtPath[] | null> {
    const { draft, sourceMap } = this.#compile().compilation;
    if (!draft) return null;
    return (await this.problems()).map(({ from, severity, rule, message }) => ({
      path: sourceMap.pathAt(from) ?? [],
      severity,
      rule,
      message,
    }));
  }

  jsonUpdate(): JsonUpdate {
    const { draft } = this.#compile().compilation;
    return { compiles: draft !== null, edits: this.#draft && this.#printer.update(this.#draft) };
  }

  previewUpdate(cursor: number): PreviewUpdate {
    const { draft, sourceMap } = this.#compile().compilation;
    const changes = JSON.stringify(changesBetween(this.#previewed, this.#draft));
    this.#previewed = this.#draft;
    const cursorPath = (draft && sourceMap.pathAt(cursor)) ?? null;
    return { changes, compiles: draft !== null, cursorPath };
  }

  /** Where an offset of the source leads in the draft, and in its JSON. */
  locateOffset(offset: number): { path: DraftPath; lines: Lines } | null {
    const { draft, sourceMap } = this.#compile().compilation;
    const path = draft && sourceMap.pathAt(offset);
    if (!path) return null;
    const { from, to } = locate(draft, path);
    return { path, lines: { from, to } };
  }

  sourceOfPath(path: DraftPath): Range | null {
    const { draft, sourceMap } = this.#compile().compilation;
    return draft && sourceMap.rangeOf(path);
  }

  sourceOfJsonLine(line: number): Range | null {
    return this.sourceOfPath(pathAtLine(this.#compile().compilation.draft, line));
  }

  /** In UTF-8. The JSON is measured without its indentation, as Obojobo stores it. */
  sizes(): { xmlSize: number; jsonSize: number | null } {
    const { draft } = this.#compile().compilation;
    return { xmlSize: utf8Size(this.source), jsonSize: draft && utf8Size(JSON.stringify(draft)) };
  }

  async formatted(cursor: number): Promise<Formatted> {
    const before = this.#readTree();
    const { format } = await import('./format/index.ts');
    const { xml, diagnostics } = format(before.source);
    if (xml === null) return { obstacle: diagnostics.find(({ severity }) => severity === 'error') };
    const edit = editBetween(before.source, xml);
    return { edit, cursor: followPosition(before, readTree(xml, before), cursor) };
  }

  async portableEdits(): Promise<Edit[]> {
    const { source } = this;
    return (await import('./check/index.ts')).makePortable(source);
  }

  #compile(): { compilation: Compilation; problems?: Diagnostic[] } {
    const { source } = this;
    if (this.#compiled?.source !== source) {
      this.#compiled = { source, compilation: this.#session.update(source) };
      this.#draft = this.#compiled.compilation.draft ?? this.#draft;
    }
    return this.#compiled;
  }

  #readTree(): SourceTree {
    return (this.#tree = readTree(this.source, this.#tree));
  }

  #onTree<Args extends unknown[], Answer>(
    question: (tree: SourceTree, ...args: Args) => Answer,
  ): (...args: Args) => Answer {
    return (...args) => question(this.#readTree(), ...args);
  }
}
