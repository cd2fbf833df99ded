// IndexedDB writes later, and a closing tab may not wait for it. So each keystroke is also written
// at once to localStorage, and stays there until the database has it.
import { isRecord } from '../../../oboxml/draft.ts';
import { editBetween } from '../../../base/text-difference.ts';
import {
  FORMAT,
  isRevision,
  isSameRevision,
  type DocumentRecord,
  type Revision,
} from './records.ts';

const PREFIX = 'draftwire:journal:';

/** Of a longer text only the changed part is written: localStorage is small, and it blocks. */
const WHOLE_TEXT_LENGTH = 200_000;

export interface JournalEntry {
  readonly format: typeof FORMAT;
  readonly id: string;
  readonly name: string;
  readonly revision: Revision;
  /** When the text was typed. Without it, the time of recovery stands in. */
  readonly updatedAt?: number;
  /** The stored revisions that this entry may follow: the last save, and one under way. */
  readonly bases: readonly Revision[];
  /** The text is this many characters of the base's start, `middle`, and this many of its end. */
  readonly keepStart: number;
  readonly middle: string;
  readonly keepEnd: number;
}

const keyOf = (id: string, { writer }: Revision): string => `${PREFIX}${id}:${writer}`;

/** Whether the browser took it. */
export function writeJournal(record: DocumentRecord, bases: readonly DocumentRecord[]): boolean {
  const { id, name, source, revision, updatedAt } = record;
  let keepStart = 0;
  let keepEnd = 0;
  if (source.length > WHOLE_TEXT_LENGTH && bases.length > 0) {
    const edits = bases.map((base) => editBetween(base.source, source));
    keepStart = Math.min(...edits.map(({ from }) => from));
    keepEnd = Math.min(...edits.map(({ from, insert }) => source.length - from - insert.length));
  }
  const entry: JournalEntry = {
    format: FORMAT,
    id,
    name,
    revision,
    updatedAt,
    bases: bases.map((base) => base.revision),
    keepStart,
    middle: source.slice(keepStart, source.length - keepEnd),
    keepEnd,
  };
  try {
    localStorage.setItem(keyOf(id, revision), JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

function readEntry(key: string): JournalEntry | undefined {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(key) ?? 'null');
    return isEntry(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function isEntry(value: unknown): value is JournalEntry {
  return (
    isRecord(value) &&
    value.format === FORMAT &&
    [value.id, value.name, value.middle].every((field) => typeof field === 'string') &&
    [value.keepStart, value.keepEnd].every(Number.isInteger) &&
    isRevision(value.revision) &&
    (value.updatedAt === undefined || typeof value.updatedAt === 'number') &&
    Array.isArray(value.bases) &&
    value.bases.every(isRevision)
  );
}

/** Forgets a document's entry from the writer of `revision`, unless it has written a later one. */
export function clearJournal(id: string, revision: Revision): void {
  const key = keyOf(id, revision);
  const entry = readEntry(key);
  if (entry && entry.revision.count <= revision.count) localStorage.removeItem(key);
}

/** Every tab's entries. One that cannot be read is left where it is. */
export function readJournal(): JournalEntry[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap((key) => readEntry(key) ?? []);
  } catch {
    return [];
  }
}

/** Whether the entry was typed on top of what is stored. */
export function followsStored(entry: JournalEntry, stored: DocumentRecord): boolean {
  return entry.bases.some((base) => isSameRevision(base, stored.revision));
}

/** The entry's whole text, or null if that takes a base which is no longer there. */
export function journalledText(entry: JournalEntry, stored?: DocumentRecord): string | null {
  const { keepStart, middle, keepEnd } = entry;
  if (keepStart === 0 && keepEnd === 0) return middle;
  if (!stored || !followsStored(entry, stored)) return null;
  const { source } = stored;
  return source.slice(0, keepStart) + middle + source.slice(source.length - keepEnd);
}
