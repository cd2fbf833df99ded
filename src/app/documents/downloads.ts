import { useDocuments } from '../store/documents.ts';
import { sourceString } from '../store/source.ts';
import { download, fileName } from '../ui/export.ts';

/** The text as it stands, whether or not it compiles. */
export function downloadSource(): void {
  download(fileName(useDocuments.getState().name, 'xml'), sourceString());
}
