// Decides at once whether a paste may need converting. The work itself is loaded on demand.
import { openFiles } from '../documents/open-file.ts';
import { sourceView } from '../editor/view.ts';
import { reportFailure } from '../store/notices.ts';
import { pastePlain } from './plain-paste.ts';

const STARTS_AS_XML = /^\s*<(?:[A-Za-z/?]|!(?!--))/;
/** On one line, and with nothing that XML or Markdown gives a meaning to. */
const JUST_WORDS = /^[^\n<&"*`$[{\\]*$/;
const HAS_WEB_PICTURE = /<img\b[^>]*\bsrc="https?:/;

function continuesLine(text: string): boolean {
  const { doc, selection } = sourceView.state;
  const { from } = selection.main;
  return JUST_WORDS.test(text) && doc.sliceString(doc.lineAt(from).from, from).trim() !== '';
}

export function watchPastes(): void {
  const { contentDOM } = sourceView;
  let wantsPlain = false;
  let copiedHere = '';

  function onPaste(event: ClipboardEvent): void {
    const data = event.clipboardData;
    if (!data || wantsPlain) return;
    const text = data.getData('text/plain');
    const html = data.getData('text/html');
    const files = [...data.files];
    const isPlain = !html && files.length === 0;
    const isOwnCopy = text.replaceAll('\r', '') === copiedHere;
    if (STARTS_AS_XML.test(text) || sourceView.state.selection.ranges.length > 1) return;
    if (isPlain && (isOwnCopy || continuesLine(text))) return;

    // CodeMirror leaves alone an event whose default is already prevented.
    event.preventDefault();
    // Word also offers a picture of its text, and a browser the address of a picture.
    const hasWords = html !== '' && (text.trim() !== '' || HAS_WEB_PICTURE.test(html));
    if (files.length > 0 && !hasWords) return void openFiles(files);

    const plain = pastePlain(text);
    import('./paste.ts')
      .then(({ convertPaste }) => convertPaste({ text, html }, plain))
      .catch(reportFailure);
  }

  contentDOM.addEventListener('paste', onPaste, { capture: true });
  // A paste event does not say which keys made it.
  contentDOM.addEventListener(
    'keydown',
    ({ shiftKey, code, key }) => (wantsPlain = shiftKey && (code === 'KeyV' || /^v$/i.test(key))),
  );
  contentDOM.addEventListener('keyup', () => (wantsPlain = false));
  for (const type of ['copy', 'cut'] as const) {
    contentDOM.addEventListener(
      type,
      (event) => (copiedHere = event.clipboardData?.getData('text/plain') ?? ''),
    );
  }
}
