// A worker has one document open at a time: Inspect and Author each have a worker of their own.
import { languages } from '../../wbxml/index.ts';
import { NO_LANGUAGE } from '../../wbxml/registry.ts';
import { readCapture, type CaptureRequest } from '../inspect/capture-reader.ts';
import type { CaptureSummary } from '../inspect/models.ts';
import type { OpenDocument, Queries } from '../inspect/open-document.ts';

let open: OpenDocument | undefined;

export function openCapture(request: CaptureRequest): CaptureSummary {
  const { document, summary } = readCapture(request);
  open = document;
  return summary;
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
