// What a user can do with the list of modules.
import { revealSource } from '../editor/view.ts';
import { useDocuments } from '../store/documents.ts';
import { useLayout } from '../store/layout.ts';
import { showAlert } from '../store/notices.ts';
import { readSetting } from '../store/settings.ts';
import { BLANK_MODULE, WELCOME } from './examples.ts';
import { firstFreeName, isNumbered, shownName, STAND_IN_NAMES } from './module-name.ts';
import {
  heldDocument,
  hold,
  LAST_DOCUMENT,
  openDocument,
  publish,
  replaceSource,
  showInEditor,
} from './open-documents.ts';
import { newRecord } from './storage/autosave.ts';
import * as database from './storage/database.ts';
import type { DocumentRecord } from './storage/records.ts';
import { rememberedPlace, showLesson } from './tab-history.ts';

/** "Quiz", then "Quiz 2", so that the list never has two entries that look alike. */
export function unusedName(wanted: string, alsoTaken: readonly string[] = []): string {
  const listed = useDocuments.getState().list.map(({ name }) => name);
  return firstFreeName(wanted, new Set([...listed, ...alsoTaken]));
}

/** The editor keeps only line feeds, and what is stored must be what it holds. */
const asEdited = (source: string): string => source.replaceAll(/\r\n?/g, '\n');

function showNew(name: string, source: string): void {
  const text = asEdited(source);
  const document = hold(newRecord(unusedName(name.trim() || STAND_IN_NAMES.blank), text));
  showInEditor(document);
  void document.flush();
}

/** Makes a new document and opens it. */
export function createDocument(name: string, source: string): void {
  showNew(name, source);
  useLayout.setState({ workspace: 'author' });
}

/** Opens a blank module with its title selected, so that the first thing typed replaces that. */
export function createBlankDocument(): void {
  const title = STAND_IN_NAMES.blank;
  createDocument(title, BLANK_MODULE);
  const from = BLANK_MODULE.indexOf(title);
  revealSource({ from, to: from + title.length });
}

export async function latestRecord(id: string): Promise<DocumentRecord | undefined> {
  return heldDocument(id)?.record ?? database.readDocument(id);
}

/**
 * Opens a link, a file or an example: as a new document, unless the list has this very text already.
 * With `byName`, that one must also have this name.
 */
export async function openOrCreate(
  name: string,
  source: string,
  { byName = false } = {},
): Promise<void> {
  const text = asEdited(source);
  for (const { id, length } of useDocuments.getState().list) {
    const record = length === text.length && (await latestRecord(id).catch(() => undefined));
    if (!record || record.source !== text) continue;
    if (byName && !isNumbered(record.name, name)) continue;
    await openDocument(id);
    return useLayout.setState({ workspace: 'author' });
  }
  createDocument(name, source);
}

/** Opens the first of `preferred` that exists, else the latest document, else a new `fallback`. */
export async function openAnyDocument(
  fallback: Pick<DocumentRecord, 'name' | 'source'>,
  preferred: readonly unknown[] = [],
): Promise<void> {
  const ids = useDocuments.getState().list.map(({ id }) => id);
  const id =
    preferred.find((each): each is string => ids.some((known) => known === each)) ?? ids[0];
  const showFallback = (): void => showNew(fallback.name, fallback.source);
  if (id === undefined) showFallback();
  else await openDocument(id).catch(showFallback);
}

/** Each tab returns to its own document after a reload, and a new tab to the last one opened. */
export async function reopenLastDocument(): Promise<void> {
  const place = rememberedPlace();
  const preferred = [place?.documentId, readSetting(LAST_DOCUMENT)];
  if (useDocuments.getState().unreadable.some(({ key }) => preferred.includes(key))) {
    showAlert({
      message:
        'The module that was open last is damaged, or was saved by a newer Draftwire. ' +
        'It has been kept: you can download it from “All modules”.',
    });
  }
  await openAnyDocument(WELCOME, preferred);
  if (place?.isLesson && place.documentId === useDocuments.getState().id) showLesson();
}

export async function renameOpenDocument(name: string): Promise<void> {
  const document = heldDocument(useDocuments.getState().id);
  document?.rename(name);
  publish();
  await document?.flush();
}

export async function duplicateDocument(id: string): Promise<void> {
  const record = await latestRecord(id);
  if (record) showNew(`${shownName(record)} copy`, record.source);
}

/** Saves the open document at once and puts this text into its history. Gives whether it could. */
export async function saveVersion(): Promise<boolean> {
  const document = heldDocument(useDocuments.getState().id);
  document?.keep();
  if (!document || !(await document.flush())) return false;
  await database.keepVersion(document.record.id);
  return true;
}

/** Goes back to an earlier text. The present one joins the history, and Undo returns to it too. */
export async function restoreVersion(source: string): Promise<void> {
  const { id } = useDocuments.getState();
  await saveVersion().catch(() => false);
  // Slow storage gives the user time to go to another module, which this text is not meant for.
  if (useDocuments.getState().id !== id) await openDocument(id);
  replaceSource(source);
}
