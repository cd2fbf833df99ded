// The documents and their histories in IndexedDB. Any of these functions may reject.
import { openDB, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { UnreadableRecord } from '../../store/documents.ts';
import { isWorthKeeping, surplusVersions } from './history-policy.ts';
import {
  FORMAT,
  isDocumentRecord,
  isSameRevision,
  isVersionRecord,
  type DocumentRecord,
  type VersionRecord,
} from './records.ts';

const STORES = ['documents', 'versions'] as const;
export type Transaction = IDBPTransaction<unknown, typeof STORES, 'readwrite'>;

/** Some browsers never answer when storage is blocked, and the app must start all the same. */
const OPEN_TIMEOUT_MS = 5000;

let connection: Promise<IDBPDatabase> | undefined;

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => undefined);
  connection = undefined;
}

export async function connect(): Promise<IDBPDatabase> {
  try {
    connection ??= openDB('draftwire', 1, {
      upgrade(database) {
        const documents = database.createObjectStore('documents', { keyPath: 'id' });
        documents.createIndex('state', ['id', 'name', 'revision.writer', 'revision.count']);
        database.createObjectStore('versions', { keyPath: ['documentId', 'savedAt'] });
      },
      blocking: disconnect,
      terminated: disconnect,
    });
    const timeout = new Promise<never>((_, reject) => {
      setTimeout(reject, OPEN_TIMEOUT_MS, new Error('Storage does not answer.'));
    });
    return await Promise.race([connection, timeout]);
  } catch (error) {
    disconnect();
    throw error;
  }
}

/** Runs `work` in one transaction, and resolves once that is on disk. */
export async function write<Result>(
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  const [result] = await Promise.all([work(transaction), transaction.done]);
  return result;
}

export function versionsOf(id: IDBValidKey): IDBKeyRange {
  return IDBKeyRange.bound([id, -Infinity], [id, Infinity]);
}

async function versionTimes(transaction: Transaction, id: string): Promise<number[]> {
  const keys = await transaction.objectStore('versions').getAllKeys(versionsOf(id));
  return keys.map((key) => (key as [string, number])[1]);
}

export async function addVersion(transaction: Transaction, record: DocumentRecord): Promise<void> {
  const { id, source, updatedAt } = record;
  const versions = transaction.objectStore('versions');
  const version: VersionRecord = { format: FORMAT, documentId: id, savedAt: updatedAt, source };
  await versions.put(version);
  const surplus = surplusVersions(await versionTimes(transaction, id), source.length, Date.now());
  await Promise.all(surplus.map((time) => versions.delete([id, time])));
}

export async function readDocument(id: string): Promise<DocumentRecord | undefined> {
  const value: unknown = await (await connect()).get('documents', id);
  return isDocumentRecord(value) ? value : undefined;
}

export async function readAllDocuments(): Promise<{
  documents: DocumentRecord[];
  unreadable: UnreadableRecord[];
}> {
  const { store } = (await connect()).transaction('documents');
  const documents: DocumentRecord[] = [];
  const unreadable: UnreadableRecord[] = [];
  for await (const { key, value } of store) {
    if (isDocumentRecord(value)) documents.push(value);
    else unreadable.push({ key, value });
  }
  return { documents, unreadable };
}

/** Oldest first. */
export async function readVersions(id: string): Promise<VersionRecord[]> {
  const values: unknown[] = await (await connect()).getAll('versions', versionsOf(id));
  return values.filter(isVersionRecord);
}

type SaveOutcome = 'saved' | 'conflict';

/** Reading a large text back blocks the page, so the index is asked first if it is still `base`. */
async function readStored(
  transaction: Transaction,
  id: string,
  base?: DocumentRecord,
): Promise<unknown> {
  const documents = transaction.objectStore('documents');
  const state = base && [id, base.name, base.revision.writer, base.revision.count];
  const isUnchanged = state && (await documents.index('state').count(state)) > 0;
  return isUnchanged ? base : documents.get(id);
}

async function replace(
  transaction: Transaction,
  record: DocumentRecord,
  base: DocumentRecord | undefined,
  keepsHistory: boolean,
): Promise<SaveOutcome> {
  const documents = transaction.objectStore('documents');
  const stored = await readStored(transaction, record.id, base);
  if (stored === undefined) {
    await documents.put(record);
    return 'saved';
  }
  if (!isDocumentRecord(stored)) return 'conflict';

  const isOwn = stored.revision.writer === record.revision.writer;
  if (isOwn && stored.revision.count >= record.revision.count) return 'saved';
  const isExpected =
    isOwn || (base !== undefined && isSameRevision(stored.revision, base.revision));
  if (!isExpected && stored.source !== record.source) return 'conflict';

  await documents.put({ ...record, name: stored.name });
  if (!keepsHistory) return 'saved';
  const lastVersion = (await versionTimes(transaction, record.id)).at(-1) ?? -Infinity;
  if (isWorthKeeping(stored.source, record.source, stored.updatedAt - lastVersion)) {
    await addVersion(transaction, stored);
  }
  return 'saved';
}

/** Stores a text, unless what is stored has changed since `base` by another tab's doing. */
export async function saveDocument(
  record: DocumentRecord,
  base?: DocumentRecord,
): Promise<SaveOutcome> {
  try {
    return await write((transaction) => replace(transaction, record, base, true));
  } catch {
    // Nearly full storage may still have room for the text without its history.
    return write((transaction) => replace(transaction, record, base, false));
  }
}

function withStored(
  id: string,
  work: (transaction: Transaction, stored: DocumentRecord) => Promise<unknown>,
): Promise<void> {
  return write(async (transaction) => {
    const stored: unknown = await transaction.objectStore('documents').get(id);
    if (isDocumentRecord(stored)) await work(transaction, stored);
  });
}

/** Puts the stored text into the history now, whatever the policy says. */
export function keepVersion(id: string): Promise<void> {
  return withStored(id, addVersion);
}

export function renameRecord(id: string, name: string): Promise<void> {
  return withStored(id, (transaction, stored) =>
    transaction.objectStore('documents').put({ ...stored, name }),
  );
}

export function deleteRecord(key: IDBValidKey): Promise<void> {
  return write(async (transaction) => {
    await transaction.objectStore('documents').delete(key);
    await transaction.objectStore('versions').delete(versionsOf(key));
  });
}
