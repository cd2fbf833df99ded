// Open and drop. The worker tells from a file's content what it is; this puts it in its place.
import { LIMITS } from '../../base/limits.ts';
import { counted } from '../../base/wording.ts';
import type { Opened } from '../../worker/services/files.ts';
import { sourceView } from '../editor/view.ts';
import { showPane, useLayout } from '../store/layout.ts';
import { reportFailure, showAlert, showStatus } from '../store/notices.ts';
import { filesWorker } from '../store/worker.ts';
import { askForFiles } from '../ui/file-chooser.ts';
import { formatSize } from '../ui/quantities.ts';
import { openOrCreate } from './actions.ts';
import { showNotes } from './conversion-notes.ts';
import { titleOf } from './module-name.ts';

/** A dump spells a byte in up to six characters. Each reader has its own, exact limit. */
const LARGEST_FILE = LIMITS.wbxmlSize * 6;

/** Not the ".2" of "Week 1.2". */
const EXTENSION = /(?<=.)\.[a-z]\w*$/i;

async function showModule(name: string, source: string): Promise<void> {
  await openOrCreate(name, source, { byName: true });
  if (useLayout.getState().phonePane !== 'preview') showPane('source');
}

async function readFile(file: File, isInspecting: boolean): Promise<Opened> {
  if (file.size > LARGEST_FILE) {
    return { kind: 'refused', reasons: [`It is over ${formatSize(LARGEST_FILE)}.`] };
  }
  const content = await file.arrayBuffer().catch(() => null);
  if (!content) {
    return { kind: 'refused', reasons: ['It is a folder, or the browser may not read it.'] };
  }
  const { withProgress } = await import('../importing/progress.ts');
  const bytes = new Uint8Array(content);
  const opening = filesWorker.call('files', 'open', bytes, isInspecting, file.name);
  return (await withProgress(file.name, opening)) ?? { kind: 'capture', input: bytes };
}

async function showFile(file: File, opened: Opened): Promise<void> {
  const name = file.name.replace(EXTENSION, '');

  switch (opened.kind) {
    case 'module':
      await showModule((opened.imported && titleOf(opened.source)) || name, opened.source);
      // Its quiz is then one paste away. On a touch screen, focus would raise the keyboard.
      if (opened.imported && matchMedia('(pointer: fine)').matches) sourceView.focus();
      return showNotes(file.name, opened);
    case 'capture': {
      const { openCapture, openXml } = await import('../inspector/capture.ts');
      if (opened.xml !== undefined) return openXml(opened.xml, name);
      openCapture({ kind: 'capture', name, input: opened.input });
      return offerAsModule(name, opened.moduleSource);
    }
    case 'codepages':
      return (await import('../inspector/capture.ts')).openCodepages(opened.text);
    case 'backup':
      return (await import('./transfer.ts')).importAll(opened.backup);
    case 'refused':
      return showAlert({ message: `${file.name} could not be opened.`, details: opened.reasons });
  }
}

function offerAsModule(name: string, source: string | undefined): void {
  if (source === undefined) return;
  const action = {
    label: 'Open it in Author',
    run: () => void showModule(name, source).catch(reportFailure),
  };
  showStatus({ message: 'These bytes are an OboXML module.', action });
}

/** Only the last file of a kind is in sight, so this says what became of the others. */
function tellOfSeveral(kinds: readonly Opened['kind'][]): void {
  const modules = kinds.filter((kind) => kind === 'module').length;
  const captures = kinds.filter((kind) => kind === 'capture').length;
  if (modules > 1 || (modules > 0 && captures > 0)) {
    showStatus({ message: `Added ${counted(modules, 'module')} to your list.` });
  }
  if (captures > 1) {
    showStatus({ message: `Inspect holds one capture at a time: the last of these ${captures}.` });
  }
}

export async function openFiles(files: readonly File[]): Promise<void> {
  // Asked once, since a capture among the files leads to Inspect, which reads XML differently.
  const isInspecting = useLayout.getState().workspace === 'inspect';
  const kinds: Opened['kind'][] = [];
  for (const file of files) {
    try {
      if (!isInspecting && file.type.startsWith('image/')) {
        await (await import('../importing/insert.ts')).addPicture(file);
        continue;
      }
      const opened = await readFile(file, isInspecting);
      await showFile(file, opened);
      kinds.push(opened.kind);
    } catch (error) {
      reportFailure(error);
    }
  }
  tellOfSeveral(kinds);
}

export function chooseFiles(): void {
  // The worker starts while the user chooses. If it cannot, opening the file says so.
  filesWorker.call('files', 'start').catch(() => {});
  askForFiles((files) => void openFiles(files));
}

/** Takes files dropped anywhere, before an editor can insert them into the text that it holds. */
export function acceptDroppedFiles(): void {
  const hasFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;
  const markDropTarget = (isOver: boolean): void => {
    document.body.classList.toggle('is-drop-target', isOver);
  };

  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    markDropTarget(true);
  });
  addEventListener('dragleave', (event) => {
    if (event.relatedTarget === null) markDropTarget(false);
  });
  addEventListener(
    'drop',
    (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      markDropTarget(false);
      // A picture goes where it is dropped.
      const isOnText = event.target instanceof Node && sourceView.contentDOM.contains(event.target);
      const anchor = isOnText ? sourceView.posAtCoords(event) : null;
      if (anchor !== null) sourceView.dispatch({ selection: { anchor } });
      void openFiles([...(event.dataTransfer?.files ?? [])]);
    },
    { capture: true },
  );
}
