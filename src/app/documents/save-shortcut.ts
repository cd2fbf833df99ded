import { useDocuments } from '../store/documents.ts';
import { useLayout } from '../store/layout.ts';
import { useLessonLink } from '../store/lesson-link.ts';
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

/** A Greek or Cyrillic keyboard has no S, and browsers go by the key's place instead. */
function isKeyS({ key, code }: KeyboardEvent): boolean {
  const isOtherScript = /^(?!\p{Script=Latin})\p{Letter}$/u.test(key);
  return isOtherScript ? code === 'KeyS' : key.toLowerCase() === 's';
}

/** Ctrl+S and ⌘S save the work, not the web page. */
export function handleSaveShortcut(): void {
  addEventListener('keydown', (event) => {
    const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    if (!hasModifier || !isKeyS(event) || useLessonLink.getState().lesson) return;
    event.preventDefault();
    if (event.repeat) return;
    const save = useLayout.getState().workspace === 'author' ? saveModule : saveCapture;
    save().catch(reportFailure);
  });
}
