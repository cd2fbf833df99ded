// Deleted documents, kept for a while with their histories. Any of these functions may reject.
//
// They wait in the store of versions, under a prefix. A store of their own would need a new version
// of the database, and a tab of an earlier release that is still open could then save no more.
import { addVersion, connect, versionsOf, write, type Transaction } from './database.ts';
import {
  FORMAT,
  isDeletedRecord,
  isDocumentRecord,
  type DeletedRecord,
  type DocumentRecord,
  type VersionRecord,
} from './records.ts';

export const DAYS_KEPT = 30;
const DAY_MS = 24 * 60 * 60_000;

const PREFIX = 'deleted:';
const allDeleted = (): IDBKeyRange => IDBKeyRange.bound([PREFIX], [`${PREFIX}\uffff`]);

/**
 * Takes a document off the list of the deleted. If another tab has saved it again meanwhile, its
 * text joins that one's history.
 */
async function unlist(transaction: Transaction, id: string): Promise<void> {
  const versions = transaction.objectStore('versions');
  const isBack = (await transaction.objectStore('documents').count(id)) > 0;
  const entries: unknown[] = isBack ? await versions.getAll(versionsOf(PREFIX + id)) : [];
  for (const { record } of entries.filter(isDeletedRecord)) await addVersion(transaction, record);
  await versions.delete(versionsOf(PREFIX + id));
}

export function moveToDeleted(id: string): Promise<void> {
  return write(async (transaction) => {
    const record: unknown = await transaction.objectStore('documents').get(id);
    if (!isDocumentRecord(record)) return;
    await unlist(transaction, id);
    const entry: DeletedRecord = {
      format: FORMAT,
      documentId: PREFIX + id,
      savedAt: Date.now(),
      record,
    };
    await transaction.objectStore('versions').put(entry);
    await transaction.objectStore('documents').delete(id);
  });
}

/**
 * Adds a document, deleted or new, with these versions, and overwrites none. If another tab has
 * saved it again since it was deleted, that text stays and this one joins the history.
 */
export function addDocument(
  record: DocumentRecord,
  versions: readonly VersionRecord[],
): Promise<void> {
  return write(async (transaction) => {
    const documents = transaction.objectStore('documents');
    const stored: unknown = await documents.get(record.id);
    await Promise.all(versions.map((version) => transaction.objectStore('versions').put(version)));
    await unlist(transaction, record.id);
    if (isDocumentRecord(stored)) await addVersion(transaction, record);
    else await documents.add(record);
  });
}

/** Drops a deleted document and its history, unless another tab has saved it again. */
export function deleteForGood(id: string): Promise<void> {
  return write(async (transaction) => {
    await unlist(transaction, id);
    if ((await transaction.objectStore('documents').count(id)) > 0) return;
    await transaction.objectStore('versions').delete(versionsOf(id));
  });
}

export async function readDeleted(): Promise<DeletedRecord[]> {
  const database = await connect();
  const entries: unknown[] = await database.getAll('versions', allDeleted());
  const present = await database.getAllKeys('documents');
  return entries.filter(isDeletedRecord).filter(({ record }) => !present.includes(record.id));
}

export async function dropExpired(): Promise<void> {
  const keys = await (await connect()).getAllKeys('versions', allDeleted());
  for (const [name, deletedAt] of keys as [string, number][]) {
    if (Date.now() - deletedAt > DAYS_KEPT * DAY_MS) await deleteForGood(name.slice(PREFIX.length));
  }
}
