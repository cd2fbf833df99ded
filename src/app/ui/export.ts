// The two ways in which data leaves the page: as a file, and by the clipboard.
import { showAlert, showStatus } from '../store/notices.ts';

/** Long enough for any browser to have started reading the file. */
const KEEP_DOWNLOAD_MS = 60_000;

/** A file name from a document's name, without what file systems refuse. */
export function fileName(name: string, extension: string): string {
  const stem = name.replaceAll(/[\p{Cc}\\/:*?"<>|]+/gu, '-').slice(0, 120);
  return `${stem.trim() || 'untitled'}.${extension}`;
}

export function download(name: string, content: string | Uint8Array): void {
  // Blob's type refuses views of shared memory, which the page never has.
  const blob = new Blob([content as BlobPart], { type: 'application/octet-stream' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_DOWNLOAD_MS);
}

/** Whether the browser allowed it: over plain HTTP, for one, there is no clipboard. */
export async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Copies text, and tells the user how it went. `what` completes "Copied …". */
export async function copyText(text: string, what: string): Promise<void> {
  const key = 'clipboard';
  if (await writeClipboard(text)) showStatus({ key, message: `Copied ${what}.` });
  else showAlert({ key, message: `The browser did not allow copying ${what}. Use Download.` });
}
