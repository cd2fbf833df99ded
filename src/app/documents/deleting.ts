// Deleting a module, and bringing it back.
import { useDocuments } from '../store/documents.ts';
import { dismissNotice, reportFailure, showStatus } from '../store/notices.ts';
import { openAnyDocument, unusedName } from './actions.ts';
import { BLANK_MODULE } from './examples.ts';
import { STAND_IN_NAMES } from './module-name.ts';
import {
  heldDocument,
  hold,
  openDocument,
  refreshList,
  release,
  tellOtherTabs,
} from './open-documents.ts';
import { deleteRecord, readDocument, readVersions } from './storage/database.ts';
import * as deleted from './storage/deleted.ts';
import type { DocumentRecord, VersionRecord } from './storage/records.ts';

export interface DeletedModule {
  readonly record: DocumentRecord;
  readonly deletedAt: number;
  /** Its history, if storage could not keep the module and only this tab has it. */
  readonly versions?: readonly VersionRecord[];
}

const onlyInThisTab = new Map<string, DeletedModule>();

const noticeOf = (id: string): string => `deleted ${id}`;

/** Most recently deleted first. */
export async function listDeleted(): Promise<DeletedModule[]> {
  const stored = await deleted.readDeleted().catch(() => []);
  const modules = stored.map(({ record, savedAt }) => ({ record, deletedAt: savedAt }));
  return [...modules, ...onlyInThisTab.values()].sort((a, b) => b.deletedAt - a.deletedAt);
}

async function listChanged(id: string): Promise<void> {
  tellOtherTabs(id);
  await refreshList();
}

/** Takes the editor off a module, so that no key can reach it while it is being deleted. */
async function leave(id: string): Promise<void> {
  if (useDocuments.getState().id !== id) return;
  useDocuments.setState(({ list }) => ({ list: list.filter((summary) => summary.id !== id) }));
  await openAnyDocument({ name: STAND_IN_NAMES.blank, source: BLANK_MODULE });
}

async function remove(record: DocumentRecord, isSaved: boolean): Promise<DeletedModule> {
  const module = { record, deletedAt: Date.now() };
  try {
    if (isSaved) {
      await deleted.moveToDeleted(record.id);
      return module;
    }
  } catch {
    // Full storage has no room for the move, and deleting is how the user makes room.
  }
  const versions = await readVersions(record.id).catch(() => []);
  await deleteRecord(record.id).catch((error: unknown) => {
    if (isSaved) throw error;
  });
  const unstored = { ...module, versions };
  onlyInThisTab.set(record.id, unstored);
  return unstored;
}

/** Gives nothing if the module is gone already. */
export async function deleteDocument(id: string): Promise<DeletedModule | undefined> {
  const document = heldDocument(id);
  try {
    await leave(id);
    document?.keep();
    await document?.flush();
    const record = document?.record ?? (await readDocument(id));
    const module = record && (await remove(record, document?.isSaved ?? true));
    if (document) await release(document);
    // There may be room now for a save that has failed.
    void heldDocument(useDocuments.getState().id)?.flush();
    return module;
  } finally {
    await listChanged(id);
  }
}

export async function restoreDocument({ record, versions }: DeletedModule): Promise<void> {
  const restored = { ...record, name: unusedName(record.name) };
  await deleted.addDocument(restored, versions ?? []).catch(() => hold(restored));
  onlyInThisTab.delete(record.id);
  dismissNotice(noticeOf(record.id));
  await listChanged(record.id);
}

export async function deleteForGood({ record: { id } }: DeletedModule): Promise<void> {
  if (!onlyInThisTab.delete(id)) await deleted.deleteForGood(id);
  dismissNotice(noticeOf(id));
}

export async function deleteWithUndo(id: string, name: string): Promise<void> {
  const module = await deleteDocument(id);
  if (!module) return;
  const undo = (): Promise<void> => restoreDocument(module).then(() => openDocument(id));
  const fate = module.versions
    ? 'Storage could not keep it, so it goes for good with this tab.'
    : `All modules keeps it for ${deleted.DAYS_KEPT} days.`;
  showStatus({
    key: noticeOf(id),
    message: `Deleted “${name}”. ${fate}`,
    action: { label: 'Undo', run: () => void undo().catch(reportFailure) },
    isSticky: module.versions !== undefined,
    takesFocus: true,
  });
}

export async function deleteUnreadable(key: IDBValidKey): Promise<void> {
  await deleteRecord(key);
  await refreshList();
}
