// Export and import of all modules at once.
import { LIMITS } from '../../base/limits.ts';
import { counted } from '../../base/wording.ts';
import { showAlert, showStatus } from '../store/notices.ts';
import { download } from '../ui/export.ts';
import { unusedName } from './actions.ts';
import { hold, readLatest, refreshList, tellOtherTabs } from './open-documents.ts';
import { newRecord } from './storage/autosave.ts';
import { readBackup, writeBackup, type BackupDocument } from './storage/backup.ts';
import { readVersions } from './storage/database.ts';
import { addDocument } from './storage/deleted.ts';
import { FORMAT, type DocumentRecord, type VersionRecord } from './storage/records.ts';

function withHistory(record: DocumentRecord, versions: readonly VersionRecord[]): BackupDocument {
  const { name, source, updatedAt } = record;
  const history = versions.map((version) => ({ savedAt: version.savedAt, source: version.source }));
  return { name, source, updatedAt, history };
}

export async function exportAll(): Promise<void> {
  const { documents, unreadable, isComplete } = await readLatest();
  const histories = await Promise.all(
    documents.map(({ id }) => readVersions(id).catch(() => null)),
  );
  const backup = writeBackup(
    documents.map((record, at) => withHistory(record, histories[at] ?? [])),
  );
  download(`draftwire-${new Date().toISOString().slice(0, 10)}.json`, backup);
  if (!isComplete) {
    const kept = counted(documents.length, 'module');
    return showAlert({
      message: `This browser's storage cannot be read, so the export has only the ${kept} in this tab, without history.`,
    });
  }
  if (unreadable.length > 0) {
    const left = counted(unreadable.length, 'damaged record');
    showAlert({ message: `The export leaves out ${left}. Download those from “All modules”.` });
  }
  if (histories.includes(null)) {
    showAlert({ message: 'The export has every text, but some history could not be read.' });
  }
}

async function importDocument({ name, source, updatedAt, history }: BackupDocument): Promise<void> {
  const record = { ...newRecord(name, source), updatedAt };
  const versions = history.map(
    (version) =>
      ({
        format: FORMAT,
        documentId: record.id,
        savedAt: version.savedAt,
        source: version.source,
      }) as const,
  );
  await addDocument(record, versions).catch(() => hold(record));
  tellOtherTabs(record.id);
}

/** An earlier import may have had to change its name, but has kept its time. */
function isCopyOf(document: BackupDocument, here: DocumentRecord): boolean {
  if (here.source !== document.source) return false;
  return here.name === document.name || here.updatedAt === document.updatedAt;
}

/** Adds a backup's documents beside those that are here. It overwrites nothing. */
export async function importAll(backup: Record<string, unknown>): Promise<void> {
  const { documents, problems } = readBackup(backup);
  const { documents: records } = await readLatest();
  const added = documents.filter((document) => !records.some((here) => isCopyOf(document, here)));
  const givenNames: string[] = [];
  for (const document of added) {
    const name = unusedName(document.name, givenNames);
    givenNames.push(name);
    await importDocument({ ...document, name });
  }
  await refreshList();

  const skipped = documents.length - added.length;
  const alreadyHere = skipped > 0 ? ` Already here: ${skipped}.` : '';
  const message = `Imported ${counted(added.length, 'module')}.${alreadyHere}`;
  if (problems.length > 0) showAlert({ message, details: problems.slice(0, LIMITS.diagnostics) });
  else showStatus({ message });
}
