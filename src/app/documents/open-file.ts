// Open and drop. The worker tells from a file's content what it is; this puts it in its place.
import { LIMITS } from '../../limits.ts';
import type { Capture } from '../../permalink/state.ts';
import { showPane, showWorkspace, useLayout } from '../store/layout.ts';
import { reportFailure, showAlert, showStatus } from '../store/notices.ts';
import { authorWorker } from '../store/worker.ts';
import { formatSize } from '../ui/quantities.ts';
import { createDocument } from './actions.ts';
import { showNotes } from './conversion-notes.ts';

/** A dump spells a byte in up to six characters. Each reader has its own, exact limit. */
const LARGEST_FILE = LIMITS.wbxmlSize * 6;

export async function showCapture(capture: Capture): Promise<void> {
  const { openCapture } = await import('../inspector/capture.ts');
  openCapture(capture);
  showWorkspace('inspect');
}

function showModule(name: string, source: string): void {
  createDocument(name, source);
  if (useLayout.getState().phonePane !== 'preview') showPane('source');
}

async function openFile(file: File): Promise<void> {
  const refusal = `${file.name} could not be opened.`;
  if (file.size > LARGEST_FILE) {
    return showAlert({ message: `${refusal} It is over ${formatSize(LARGEST_FILE)}.` });
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isInspecting = useLayout.getState().workspace === 'inspect';
  const opened = await authorWorker.call('files', 'open', bytes, isInspecting);
  const name = file.name.replace(/(?<=.)\.\w+$/, '');

  switch (opened.kind) {
    case 'module':
      showModule(name, opened.source);
      return showNotes(file.name, opened);
    case 'capture':
      await showCapture({ kind: 'capture', name, input: opened.input });
      return offerAsModule(name, opened.moduleSource);
    case 'codepages':
      (await import('../inspector/capture.ts')).openCodepages(opened.text);
      return showWorkspace('inspect');
    case 'backup':
      return (await import('./transfer.ts')).importAll(opened.backup);
    case 'refused':
      return showAlert({ message: refusal, details: opened.reasons });
  }
}

function offerAsModule(name: string, source: string | undefined): void {
  if (source === undefined) return;
  const action = { label: 'Open it in Author', run: () => showModule(name, source) };
  showStatus({ message: 'These bytes are an OboXML module.', action });
}

async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) await openFile(file).catch(reportFailure);
}

/** Asks the user for files, and opens them. */
export function chooseFiles(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.onchange = () => void openFiles([...(input.files ?? [])]);
  input.click();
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
      void openFiles([...(event.dataTransfer?.files ?? [])]);
    },
    { capture: true },
  );
}
