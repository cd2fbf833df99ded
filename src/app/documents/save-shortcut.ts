import { useDocuments } from '../store/documents.ts';
import { useLayout } from '../store/layout.ts';
import { reportFailure, showStatus } from '../store/notices.ts';
import { saveVersion } from './actions.ts';
import { downloadSource } from './downloads.ts';

const KEY = 'save-shortcut';

async function saveModule(): Promise<void> {
  // Where the browser cannot keep it, the user still wants it kept.
  if (!(await saveVersion().catch(() => false))) return downloadSource();
  showStatus({
    key: KEY,
    documentId: useDocuments.getState().id,
    message: 'Saved in this browser, with a version in the history.',
    action: { label: 'Get the file', run: downloadSource },
  });
}

async function saveCapture(): Promise<void> {
  await (await import('../inspector/save-capture.ts')).saveCapture();
}

/** For Ctrl+S and ⌘S, which save the work and not the web page. */
export function saveWork(): void {
  const save = useLayout.getState().workspace === 'author' ? saveModule : saveCapture;
  save().catch(reportFailure);
}
