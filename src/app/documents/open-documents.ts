// The document in the editor, and any others that storage has yet to take. Joins the editor to
// storage and to other tabs.
import { editBetween } from '../../base/text-difference.ts';
import { editSource, followSource, loadSource } from '../editor/view.ts';
import {
  useDocuments,
  type DocumentSummary,
  type SaveState,
  type UnreadableRecord,
} from '../store/documents.ts';
import { dismissNotice, showAlert } from '../store/notices.ts';
import { writeSetting } from '../store/settings.ts';
import { sourceString, useSource } from '../store/source.ts';
import { download, fileName } from '../ui/export.ts';
import { isExample } from './examples.ts';
import { shownName, STAND_IN_NAMES, titleOf, withDistinctNames } from './module-name.ts';
import { Autosave, type SaveListener } from './storage/autosave.ts';
import { readAllDocuments, readDocument } from './storage/database.ts';
import { dropExpired } from './storage/deleted.ts';
import type { DocumentRecord } from './storage/records.ts';
import { recoverUnsaved } from './storage/recovery.ts';
import { keepTabHistory } from './tab-history.ts';

export const LAST_DOCUMENT = 'last-document';
const SAVE_FAILED = 'save-failed';
const DELETED_ELSEWHERE = 'deleted-elsewhere';

const otherTabs = new BroadcastChannel('draftwire');
const held = new Set<Autosave>();
/** Documents whose failing saves the user has been told of. Once is enough. */
const failing = new Set<Autosave>();
let current: Autosave | undefined;
/** The last title that its text had. One that is being retyped or pasted over has none. */
let lastTitle = '';

export function heldDocument(id: string): Autosave | undefined {
  return [...held].find((document) => document.record.id === id);
}

interface Latest {
  readonly documents: DocumentRecord[];
  readonly unreadable: UnreadableRecord[];
  /** False if storage cannot be read, so that there are only the documents in memory. */
  readonly isComplete: boolean;
}

/** Every document in its latest state. */
export async function readLatest(): Promise<Latest> {
  const stored = await readAllDocuments().catch(() => undefined);
  const { documents = [], unreadable = [] } = stored ?? {};
  const inMemory = [...held]
    .filter(({ isSaved }) => !isSaved || !stored)
    .map(({ record }) => record);
  const byId = new Map([...documents, ...inMemory].map((record) => [record.id, record]));
  return { documents: [...byId.values()], unreadable, isComplete: stored !== undefined };
}

type Summary = Omit<DocumentSummary, 'name'>;

function summarise(record: DocumentRecord): Summary {
  const { id, name, updatedAt, source } = record;
  const ownName = shownName(record);
  return { id, ownName, goesByTitle: ownName !== name, updatedAt, length: source.length };
}

/** The list, and with it the name of the open document, which depends on the others. */
function listing(summaries: readonly Summary[]): { list: DocumentSummary[]; name: string } {
  const list = withDistinctNames(summaries).sort((a, b) => b.updatedAt - a.updatedAt);
  const listed = list.find(({ id }) => id === current?.record.id);
  return { list, name: listed?.name ?? (current ? shownName(current.record) : '') };
}

export async function refreshList(): Promise<void> {
  const { documents, unreadable } = await readLatest();
  useDocuments.setState({ ...listing(documents.map(summarise)), unreadable });
}

function saveStateOf(document: Autosave): SaveState {
  if (document.isDeleted) return 'failed';
  if (document.isSaved) return 'saved';
  return failing.has(document) ? 'failed' : 'saving';
}

/** Brings the store up to date with the open document. */
export function publish(): void {
  if (!current) return;
  const { record, isDeleted } = current;
  const saveState = saveStateOf(current);
  if (!isDeleted) dismissNotice(DELETED_ELSEWHERE);
  const others = useDocuments.getState().list.filter(({ id }) => id !== record.id);
  const summaries = isDeleted ? others : [summarise(record), ...others];
  useDocuments.setState({ id: record.id, saveState, ...listing(summaries) });
}

export function tellOtherTabs(id: string): void {
  otherTabs.postMessage(id);
}

function whyNotSaved(error: unknown): string {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  return isFull ? "this browser's storage is full" : "this browser's storage is blocked or failing";
}

const listener: SaveListener = {
  onSaved(document) {
    // While storage failed, the list may have lacked what is in it.
    if (failing.delete(document)) void refreshList();
    if (failing.size === 0) dismissNotice(SAVE_FAILED);
    if (document !== current && document.isSaved) held.delete(document);
    tellOtherTabs(document.record.id);
    publish();
  },

  onFailed(document, error) {
    if (failing.has(document)) return;
    failing.add(document);
    publish();
    const save = (): void =>
      download(fileName(shownName(document.record), 'xml'), document.record.source);
    showAlert({
      key: SAVE_FAILED,
      message:
        `“${shownName(document.record)}” could not be saved: ${whyNotSaved(error)}. ` +
        'You can keep working, but download the module before you close this tab.',
      action: { label: 'Download a copy', run: save },
    });
  },

  onForked(document, originalName) {
    if (document === current) writeSetting(LAST_DOCUMENT, document.record.id);
    publish();
    showAlert({
      message:
        `“${originalName}” was changed in another tab at the same time. Both versions are kept: ` +
        `this one is now “${document.record.name}”.`,
    });
  },
};

/** Holds a record until it is saved. `stored` is what storage has of it. */
export function hold(record: DocumentRecord, stored?: DocumentRecord): Autosave {
  const document = new Autosave(record, stored, listener);
  held.add(document);
  return document;
}

export async function release(document: Autosave): Promise<void> {
  await document.discard();
  held.delete(document);
  failing.delete(document);
}

export function showInEditor(document: Autosave): void {
  if (document === current) return;
  if (current?.isSaved) held.delete(current);
  else void current?.flush();

  current = document;
  lastTitle = titleOf(document.record.source);
  loadSource(document.record.id, document.record.source);
  writeSetting(LAST_DOCUMENT, document.record.id);
  publish();
}

export async function openDocument(id: string): Promise<void> {
  const stored = heldDocument(id) ? undefined : await readDocument(id);
  const document = heldDocument(id) ?? (stored && hold(stored, stored));
  if (document) return showInEditor(document);
  await refreshList();
  throw new Error('That module has been deleted or damaged.');
}

/** Replaces the editor's text as one undo step, keeping the cursor where the text is unchanged. */
export function replaceSource(source: string): void {
  editSource([editBetween(sourceString(), source)], useSource.getState().text);
}

function tellOfDeletion(document: Autosave): void {
  document.markDeleted();
  publish();
  showAlert({
    key: DELETED_ELSEWHERE,
    message: `“${shownName(document.record)}” was deleted in another tab. Editing it here keeps it.`,
    action: { label: 'Keep it', run: () => document.keep() },
  });
}

/** With edits of its own under way, this tab finds the conflict when it saves them. */
async function followOtherTab(id: string): Promise<void> {
  const document = current;
  if (document?.record.id !== id) return refreshList();
  const known = document.record;
  const stored = await readDocument(id).catch(() => 'unknown' as const);
  const isUntouched = document === current && document.isSaved;
  if (stored === 'unknown' || !isUntouched) return;
  // The document has moved on during the read, so what was read may be older or newer than it.
  if (document.record !== known) return followOtherTab(id);
  if (!stored) return tellOfDeletion(document);
  document.follow(stored);
  if (stored.source !== known.source) followSource(editBetween(sourceString(), stored.source));
  publish();
}

/** An example under another title is the user's own module, and goes by that title from then on. */
async function outgrowExample(document: Autosave, exampleTitle: string): Promise<void> {
  const { name } = document.record;
  if (!(await isExample(name, exampleTitle)) || document.record.name !== name) return;
  document.rename(STAND_IN_NAMES.blank);
  publish();
}

function takeEdit(document: Autosave, source: string): void {
  document.edit(source);
  const title = titleOf(source);
  if (title && title !== lastTitle) {
    // Without the example's file, as when offline, the name just stays.
    outgrowExample(document, lastTitle).catch(() => undefined);
    lastTitle = title;
  }
  // Only the name can change from one unsaved keystroke to the next.
  const { id, saveState, list } = useDocuments.getState();
  const ownName = list.find((summary) => summary.id === id)?.ownName;
  if (saveState !== saveStateOf(document) || ownName !== shownName(document.record)) publish();
}

function flushAll(): void {
  for (const document of held) void document.flush();
}

/** Starts saving what is typed, and first saves what an earlier visit left in the journal. */
export async function startSaving(): Promise<void> {
  useSource.subscribe(({ text, documentId }, before) => {
    if (!current || text === before.text || documentId !== before.documentId) return;
    takeEdit(current, sourceString(text));
  });
  otherTabs.onmessage = ({ data: id }: MessageEvent<string>) => void followOtherTab(id);
  keepTabHistory(openDocument);
  document.addEventListener('visibilitychange', flushAll);
  addEventListener('beforeunload', (event) => {
    if ([...held].some((document) => document.isAtRisk)) event.preventDefault();
  });

  const recovered = await recoverUnsaved(listener);
  for (const document of recovered) held.add(document);
  await Promise.all(recovered.map((document) => document.flush()));
  await refreshList();
  dropExpired().catch(() => undefined);
}
