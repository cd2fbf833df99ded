import type { Clipboard } from '../../convert/import/insert/clipboard.ts';
import { openFiles } from '../documents/open-file.ts';
import { sourceView } from '../editor/view.ts';
import { showAlert } from '../store/notices.ts';
import { filesWorker } from '../store/worker.ts';
import { insertAnswer } from './insert.ts';
import { isDraft, pasteDraft, pastePlain } from './paste-draft.ts';

const STARTS_AS_JSON = /^\s*(?:\[\s*)?\{\s*"/;

export async function paste(clipboard: Clipboard, files: readonly File[]): Promise<void> {
  const { text, html } = clipboard;
  // Word also offers a picture of its text, and a browser the address of a picture.
  const hasWords = html !== '' && (text.trim() !== '' || /<img\b[^>]*\bsrc="https?:/.test(html));
  if (files.length > 0 && !hasWords) return openFiles(files);

  const { doc, selection } = sourceView.state;
  const replacesAll = selection.main.to - selection.main.from === doc.length;
  if (isDraft(text, replacesAll)) return pasteDraft(text, replacesAll);
  if (STARTS_AS_JSON.test(text)) return pastePlain(text);

  try {
    const answer = await insertAnswer(
      'the paste',
      (source, range) => filesWorker.call('importing', 'pasteText', source, range, clipboard),
      text,
    );
    if (answer === null) pastePlain(text);
  } catch {
    pastePlain(text);
    showAlert({ message: 'That could not be converted, so it was pasted as it is.' });
  }
}
