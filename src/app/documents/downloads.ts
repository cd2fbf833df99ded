import type { Shared } from '../../permalink/state.ts';
import type { ExportFormat } from '../../convert/convert.ts';
import { useDocuments } from '../store/documents.ts';
import { dismissNotice, showAlert } from '../store/notices.ts';
import { sourceString } from '../store/source.ts';
import { filesWorker } from '../store/worker.ts';
import { download, fileName } from '../ui/export.ts';

const REFUSED = 'download-refused';

/** The text as it stands, whether or not it compiles. */
export function downloadSource(): void {
  download(fileName(useDocuments.getState().name, 'xml'), sourceString());
}

export async function downloadAs(format: ExportFormat): Promise<void> {
  const { id, name } = useDocuments.getState();
  const file = await filesWorker.call('files', 'exportModule', sourceString(), format);
  dismissNotice(REFUSED);
  if ('content' in file) return download(fileName(name, file.extension), file.content);
  showAlert({
    key: REFUSED,
    documentId: id,
    message: 'This module has errors, so it can only be downloaded as it is written.',
    details: file.reasons,
    action: { label: 'Get the XML', run: downloadSource },
  });
}

/** The file that holds what a link would. */
export function downloadShared(shared: Shared): void {
  const name = shared.name ?? shared.kind;
  if (shared.kind === 'module') return download(fileName(name, 'xml'), shared.source);
  download(fileName(name, typeof shared.input === 'string' ? 'txt' : 'wbxml'), shared.input);
}
