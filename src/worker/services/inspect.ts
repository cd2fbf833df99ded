// A worker has one document open at a time: Inspect and Author each have a worker of their own.
import { languages } from '../../wbxml/index.ts';
import { NO_LANGUAGE } from '../../wbxml/registry.ts';
import { readCapture, type CaptureRequest } from '../../capture/inspect/capture-reader.ts';
import type { CaptureSummary, ModuleSummary, Summary } from '../../capture/inspect/models.ts';
import { readModule } from '../../capture/inspect/module-reader.ts';
import type { OpenDocument, Queries } from '../../capture/inspect/open-document.ts';

let open: OpenDocument | undefined;
let openId: string | undefined;

/** A new version of the document that is open, which the same id stands for, keeps its folds. */
function show(id: string, document: OpenDocument): Summary {
  if (open && open !== document && id === openId) document.foldLike(open);
  open = document;
  openId = id;
  return document.summarise();
}

export function openCapture(id: string, request: CaptureRequest): CaptureSummary {
  const { document, summary } = readCapture(request);
  return { ...summary, ...show(id, document) };
}

/** While a module cannot be encoded, its last version that could stays open. */
export function openModule(id: string, source: string): ModuleSummary {
  const encoded = readModule(source);
  const last = id === openId ? open : undefined;
  return { ...show(id, encoded ?? last ?? readCapture({ input: '' }).document), isStale: !encoded };
}

/** Asks the open document. Null if there is none, as after a restart. */
export function query(name: keyof Queries, args: readonly unknown[]): { answer: unknown } | null {
  // The page's `Inspection.ask` has already matched the arguments to the name.
  return open ? { answer: Reflect.apply(open[name], open, args) } : null;
}

export function listLanguages(): { id: string; title: string }[] {
  const sorted = languages.toSorted((a, b) => a.title.localeCompare(b.title));
  return [...sorted, NO_LANGUAGE].map(({ id, title }) => ({ id, title }));
}
