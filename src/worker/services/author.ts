// The open module: compiled after every edit, and kept for the questions that follow. Each question
// gives null while there is no module, as after a restart.
import { applyEdits, type Diagnostic, type Edit, type Range } from '../../base/diagnostic.ts';
import type { DraftNode, DraftPath } from '../../oboxml/draft.ts';
import { changesBetween } from '../../oboxml/json/changes.ts';
import { locate, pathAtLine, type Lines } from '../../oboxml/json/lines.ts';
import { JsonPrinter, type LineEdit } from '../../oboxml/json/printer.ts';
import { CompileSession, type Compilation } from '../../oboxml/session.ts';

interface OpenModule {
  readonly documentId: string;
  readonly session: CompileSession;
  readonly printer: JsonPrinter;
  readonly source: string;
  readonly compilation: Compilation;
  /** The last draft that compiled, and the last that was sent to the preview. */
  readonly draft: DraftNode | null;
  previewed: DraftNode | null;
  /** Kept, since both Problems and the preview ask for them after each update. */
  diagnostics?: Diagnostic[];
}

let open: OpenModule | null = null;
let check = (compilation: Compilation): Diagnostic[] => compilation.diagnostics;

/** The checks bring KaTeX along, so the page asks for them only after its first result. */
export async function loadChecks(): Promise<void> {
  check = (await import('../../oboxml/check/index.ts')).checkCompilation;
}

export interface JsonUpdate {
  readonly compiles: boolean;
  /** To the JSON that the page was last sent. */
  readonly edits: LineEdit[];
}

export function update(documentId: string, source: string): JsonUpdate {
  const known = open?.documentId === documentId ? open : null;
  const session = known?.session ?? new CompileSession();
  const compilation = known?.source === source ? known.compilation : session.update(source);
  open = {
    documentId,
    session,
    printer: known?.printer ?? new JsonPrinter(),
    source,
    compilation,
    draft: compilation.draft ?? known?.draft ?? null,
    previewed: known?.previewed ?? null,
  };
  const { draft } = compilation;
  return { compiles: draft !== null, edits: draft ? open.printer.update(draft) : [] };
}

/** The same, for the text of the last update with one edit. */
export function updateBy(edit: Edit): JsonUpdate | null {
  return open && update(open.documentId, applyEdits(open.source, [edit]));
}

function diagnosticsOf(module: OpenModule): Diagnostic[] {
  return (module.diagnostics ??= check(module.compilation));
}

export function diagnostics(): Diagnostic[] | null {
  return open && diagnosticsOf(open);
}

export interface PreviewUpdate {
  /** A list of `Change`s as JSON, which the page receives far faster than objects. */
  readonly changes: string;
  /** Paths in the changed draft. Null while the text does not compile. */
  readonly places: {
    readonly problems: (Pick<Diagnostic, 'severity' | 'rule' | 'message'> & { path: DraftPath })[];
    readonly cursorPath: DraftPath | null;
  } | null;
}

export function previewUpdate(cursor: number): PreviewUpdate | null {
  if (!open) return null;
  const { compilation, draft, previewed } = open;
  const changes = JSON.stringify(changesBetween(previewed, draft));
  open.previewed = draft;
  if (!compilation.draft) return { changes, places: null };

  const problems = diagnosticsOf(open).map(({ from, severity, rule, message }) => ({
    path: compilation.sourceMap.pathAt(from) ?? [],
    severity,
    rule,
    message,
  }));
  const cursorPath = compilation.sourceMap.pathAt(cursor) ?? null;
  return { changes, places: { problems, cursorPath } };
}

/** Where an offset of the source leads in the draft, and in its JSON. */
export function locateOffset(offset: number): { path: DraftPath; lines: Lines } | null {
  const path = open?.compilation.draft && open.compilation.sourceMap.pathAt(offset);
  if (!path) return null;
  const { from, to } = locate(open?.draft, path);
  return { path, lines: { from, to } };
}

export function sourceOfPath(path: DraftPath): Range | null {
  return open?.compilation.draft ? open.compilation.sourceMap.rangeOf(path) : null;
}

export function sourceOfJsonLine(line: number): Range | null {
  return sourceOfPath(pathAtLine(open?.draft, line));
}

/** In UTF-8. The JSON is measured without its indentation, as Obojobo stores it. */
export function sizes(): { xmlSize: number; jsonSize: number | null } | null {
  if (!open) return null;
  const measure = (text: string): number => new TextEncoder().encode(text).length;
  const { draft } = open.compilation;
  return { xmlSize: measure(open.source), jsonSize: draft && measure(JSON.stringify(draft)) };
}
