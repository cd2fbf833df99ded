// What is stored, as docs/formats.md describes it. Every later release must still read these.
import { isRecord } from '../../../oboxml/draft.ts';

export const FORMAT = 1;

/** Names one state of a text: the tab that typed it, and how many edits that tab had made. */
export interface Revision {
  readonly writer: string;
  readonly count: number;
}

export interface DocumentRecord {
  readonly format: typeof FORMAT;
  readonly id: string;
  readonly name: string;
  readonly source: string;
  readonly revision: Revision;
  readonly updatedAt: number;
}

/** An earlier text of a document. */
export interface VersionRecord {
  readonly format: typeof FORMAT;
  readonly documentId: string;
  readonly savedAt: number;
  readonly source: string;
}

/** A deleted document. It is stored among the versions, so its key has their fields. */
export interface DeletedRecord {
  readonly format: typeof FORMAT;
  readonly documentId: string;
  /** When it was deleted. */
  readonly savedAt: number;
  readonly record: DocumentRecord;
}

/** Unlike `crypto.randomUUID`, this also works on a site that is served over plain HTTP. */
export function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(3));
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
}

/** Sorts after the ids of older documents, which from the first release are random hex. */
export function newDocumentId(): string {
  return `t${Date.now().toString(36).padStart(9, '0')}${randomId()}`;
}

export function isSameRevision(a: Revision, b: Revision): boolean {
  return a.writer === b.writer && a.count === b.count;
}

export function isRevision(value: unknown): value is Revision {
  return isRecord(value) && typeof value.writer === 'string' && Number.isInteger(value.count);
}

/** Milliseconds since 1970, within the range of a Date. */
export function isTime(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(new Date(value).getTime());
}

export function isDocumentRecord(value: unknown): value is DocumentRecord {
  return (
    isRecord(value) &&
    value.format === FORMAT &&
    typeof value.id === 'string' &&
    typeof value.name === 'string' &&
    typeof value.source === 'string' &&
    isRevision(value.revision) &&
    isTime(value.updatedAt)
  );
}

export function isVersionRecord(value: unknown): value is VersionRecord {
  return (
    isRecord(value) &&
    value.format === FORMAT &&
    typeof value.documentId === 'string' &&
    typeof value.source === 'string' &&
    isTime(value.savedAt)
  );
}

export function isDeletedRecord(value: unknown): value is DeletedRecord {
  return (
    isRecord(value) &&
    value.format === FORMAT &&
    isTime(value.savedAt) &&
    isDocumentRecord(value.record)
  );
}
