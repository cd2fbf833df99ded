import { Autosave, newRecord, type SaveListener } from './autosave.ts';
import { readDocument } from './database.ts';
import {
  clearJournal,
  followsStored,
  journalledText,
  readJournal,
  type JournalEntry,
} from './journal.ts';
import { FORMAT, type DocumentRecord } from './records.ts';

/** Storage has this entry's text already, or a later one from the same tab. */
function isOvertaken({ revision }: JournalEntry, stored: DocumentRecord): boolean {
  return stored.revision.writer === revision.writer && stored.revision.count >= revision.count;
}

async function recover(entry: JournalEntry, listener: SaveListener): Promise<Autosave | null> {
  const { id, name, revision, updatedAt = Date.now() } = entry;
  let stored: DocumentRecord | undefined;
  try {
    stored = await readDocument(id);
  } catch {
    // Part of a text has to wait until the rest can be read.
    if (journalledText(entry) === null) return null;
  }

  if (stored && isOvertaken(entry, stored)) {
    clearJournal(id, revision);
    return null;
  }
  const source = journalledText(entry, stored);
  if (source === null) {
    const scrap = new Autosave(newRecord(`${name} (last edit)`, entry.middle), undefined, listener);
    clearJournal(id, revision);
    return scrap;
  }
  // It keeps its revision, so that the tab that typed it, if still open, sees no conflict.
  const record = { format: FORMAT, id, name, source, revision, updatedAt } as const;
  return new Autosave(
    record,
    stored && followsStored(entry, stored) ? stored : undefined,
    listener,
  );
}

/** The documents whose last keystrokes reached the journal but not the database. */
export async function recoverUnsaved(listener: SaveListener): Promise<Autosave[]> {
  const recovered = await Promise.all(readJournal().map((entry) => recover(entry, listener)));
  return recovered.filter((document) => document !== null);
}
