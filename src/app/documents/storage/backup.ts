// The file that "Export all" writes, as docs/formats.md describes it.
import { isRecord } from '../../../oboxml/draft.ts';
import { FORMAT, isTime } from './records.ts';

interface BackupVersion {
  readonly savedAt: number;
  readonly source: string;
}

export interface BackupDocument {
  readonly name: string;
  readonly source: string;
  readonly updatedAt: number;
  readonly history: readonly BackupVersion[];
}

export function writeBackup(documents: readonly BackupDocument[]): string {
  return `${JSON.stringify({ draftwire: 'backup', format: FORMAT, documents }, null, 2)}\n`;
}

function isBackupVersion(value: unknown): value is BackupVersion {
  return isRecord(value) && isTime(value.savedAt) && typeof value.source === 'string';
}

function isBackupDocument(value: unknown): value is BackupDocument {
  return (
    isRecord(value) &&
    typeof value.name === 'string' &&
    typeof value.source === 'string' &&
    isTime(value.updatedAt) &&
    Array.isArray(value.history) &&
    value.history.every(isBackupVersion)
  );
}

/** The documents of a parsed backup, and a sentence on each part that cannot be read. */
export function readBackup(backup: Record<string, unknown>): {
  documents: BackupDocument[];
  problems: string[];
} {
  if (typeof backup.format === 'number' && backup.format > FORMAT) {
    return { documents: [], problems: ['A newer version of Draftwire wrote this backup.'] };
  }
  if (backup.format !== FORMAT || !Array.isArray(backup.documents)) {
    return { documents: [], problems: ['The backup is damaged: it has no list of documents.'] };
  }
  const entries: unknown[] = backup.documents;
  return {
    documents: entries.filter(isBackupDocument),
    problems: entries.flatMap((entry, index) =>
      isBackupDocument(entry) ? [] : [`Document ${index + 1} of the backup is damaged.`],
    ),
  };
}
