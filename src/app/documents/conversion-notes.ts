// Tells what opening a text had to guess or leave out.
import type { OpenedModule } from '../../worker/services/files.ts';
import { useDocuments } from '../store/documents.ts';
import { dismissNotice, showStatus } from '../store/notices.ts';

function headline(origin: string, verdict: OpenedModule['verdict']): string {
  switch (verdict) {
    case 'loss':
      return `OboXML cannot express all of ${origin}. What was lost is listed first, by its place in the JSON:`;
    case 'harmless':
      return `Converted ${origin} to OboXML. Nothing that Obojobo uses was lost. These details of the JSON differ:`;
    case undefined:
      return `Opened ${origin}, with remarks:`;
  }
}

/** For the module that has just been shown. `origin` is a file's name, or words that stand for one. */
export function showNotes(origin: string, { notes, verdict, imported }: OpenedModule): void {
  const documentId = useDocuments.getState().id;
  const key = `notes on ${documentId}`;
  const summary = imported && `${imported} imported from ${origin}.`;
  if (notes.length === 0) {
    return summary ? showStatus({ key, documentId, message: summary }) : dismissNotice(key);
  }
  const message = summary ?? headline(origin, verdict);
  showStatus({ key, documentId, message, details: notes, isSticky: true });
}
