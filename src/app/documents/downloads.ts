import type { Shared } from '../../permalink/state.ts';
import type { ExportFormat } from '../../convert/convert.ts';
import { useDocuments } from '../store/documents.ts';
import { dismissNotice, showAlert, showStatus } from '../store/notices.ts';
import { sourceString } from '../store/source.ts';
import { filesWorker } from '../store/worker.ts';
import { download, fileName } from '../ui/export.ts';

const REFUSED = 'download-refused';

const NOT_SECURE = 'The answers are inside the file, so it is not for secure exams.';
const ADVICE: Partial<Record<ExportFormat, string>> = {
  'web-page': `The web page opens by double click, and plays without a network. ${NOT_SECURE}`,
  scorm: `Upload the zip to your LMS as a SCORM package, without unpacking it. ${NOT_SECURE}`,
};

/** The text as it stands, whether or not it compiles. */
export function downloadSource(): void {
  download(fileName(useDocuments.getState().name, 'xml'), sourceString());
}

export async function downloadAs(format: ExportFormat): Promise<void> {
  const { id, name } = useDocuments.getState();
  const file = await filesWorker.call('files', 'exportModule', sourceString(), format, name);
  dismissNotice(REFUSED);
  if ('content' in file) {
    download(fileName(name, file.extension), file.content);
    const message = ADVICE[format];
    if (message) showStatus({ key: 'download-advice', documentId: id, message, isSticky: true });
    return;
  }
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
