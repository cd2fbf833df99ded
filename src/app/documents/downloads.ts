import type { Shared } from '../../permalink/state.ts';
import { useDocuments } from '../store/documents.ts';
import { sourceString } from '../store/source.ts';
import { download, fileName } from '../ui/export.ts';

/** The text as it stands, whether or not it compiles. */
export function downloadSource(): void {
  download(fileName(useDocuments.getState().name, 'xml'), sourceString());
}

/** The file that holds what a link would. */
export function downloadShared(shared: Shared): void {
  const name = shared.name ?? shared.kind;
  if (shared.kind === 'module') return download(fileName(name, 'xml'), shared.source);
  download(fileName(name, typeof shared.input === 'string' ? 'txt' : 'wbxml'), shared.input);
}
