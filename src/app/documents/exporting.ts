// The module in another format, and what to tell the author about it.
import type { ExportFormat } from '../../convert/convert.ts';
import type { WriteOptions } from '../../convert/format.ts';
import type { Exported } from '../../worker/services/files.ts';
import { nullIdsAdvice } from '../draft/null-ids.ts';
import { revealSource } from '../editor/view.ts';
import { useDocuments } from '../store/documents.ts';
import { dismissNotice, type Notice, showAlert, showStatus } from '../store/notices.ts';
import { useResults } from '../store/results.ts';
import { sourceString, useSource } from '../store/source.ts';
import { filesWorker } from '../store/worker.ts';
import { download, fileName } from '../ui/export.ts';

const PROBLEMS = 'download-problems';
const ADVISED = 'download-advice';

const NOT_SECURE = 'The answers are inside the file, so it is not for secure exams.';
const ADVICE: Partial<Record<ExportFormat, string>> = {
  obojobo:
    "Now, in Obojobo's dashboard, choose New, then Upload. Or, in its editor, choose File, then Import from file.",
  'web-page': `The web page opens by double click, and plays without a network. ${NOT_SECURE}`,
  scorm: `Upload the zip to your LMS as a SCORM package, without unpacking it. ${NOT_SECURE}`,
};

function alertOf(message: string, { reasons, place }: Exported, source: string): Notice {
  function reveal(): void {
    // After an edit the place has moved, and Problems knows where to.
    const error = useResults.getState().diagnostics.find(({ severity }) => severity === 'error');
    const range = sourceString() === source ? place : (error?.origin ?? error);
    revealSource(range ?? useSource.getState().selection);
  }
  const action = place && { label: 'Go to the error', run: reveal };
  return { key: PROBLEMS, message, details: reasons, action };
}

/** The open module as it now stands. If it does not compile, the author is led to the error. */
export async function exportAs(
  format: ExportFormat,
  options: Pick<WriteOptions, 'isKey' | 'variant'> = {},
): Promise<Exported> {
  const { id, name } = useDocuments.getState();
  const source = sourceString();
  const file = await filesWorker.call('files', 'exportModule', source, format, {
    ...options,
    name,
  });
  dismissNotice(PROBLEMS);
  dismissNotice(ADVISED);
  const warn = (message: string): void =>
    showAlert({ ...alertOf(message, file, source), documentId: id });
  if (file.content === null) {
    warn('This module has errors, so it can only be downloaded as OboXML, just as it is written.');
  } else if (format === 'obojobo' && file.reasons.length > 0) {
    const fault = file.place ? 'has errors that learners will meet' : 'may be refused';
    warn(`The file is downloaded, but in Obojobo this module ${fault}.`);
  }
  return file;
}

export async function downloadAs(format: ExportFormat): Promise<void> {
  const { id, name } = useDocuments.getState();
  const { content, extension } = await exportAs(format);
  if (content === null) return;
  download(fileName(name, extension), content);
  const message = format === 'draft-json' ? nullIdsAdvice(String(content)) : ADVICE[format];
  if (message) showStatus({ key: ADVISED, documentId: id, message, isSticky: true });
}
