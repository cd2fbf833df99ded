import { Copy, Download, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useDocuments, type UnreadableRecord } from '../store/documents.ts';
import { reportFailure } from '../store/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/export.ts';
import { formatTime } from '../ui/quantities.ts';
import { duplicateDocument } from './actions.ts';
import { deleteDocument, deleteUnreadable } from './deleting.ts';
import { openDocument, refreshList } from './open-documents.ts';
import { chooseFiles } from './open-file.ts';
import { FinalBin, RecentlyDeleted } from './RecentlyDeleted.tsx';
import { exportAll } from './transfer.ts';

function UnreadableRow({ record }: { readonly record: UnreadableRecord }): ReactNode {
  const save = (): void => download('damaged-record.json', JSON.stringify(record.value, null, 2));

  return (
    <li>
      <span className="document-name severity-warning">A damaged record, or a newer one</span>
      <IconButton icon={Download} label="Download the damaged record" onClick={save} />
      <FinalBin label="Delete the damaged record" onConfirm={() => deleteUnreadable(record.key)} />
    </li>
  );
}

export function DocumentsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { id: openId, list, unreadable } = useDocuments();
  const [justDeleted, setJustDeleted] = useState<string>();

  useEffect(() => void refreshList(), []);

  function remove(id: string): void {
    setJustDeleted(id);
    deleteDocument(id).catch(reportFailure);
  }

  /** These report through notices, which a dialog would put out of reach. */
  function closeAnd(action: () => void | Promise<void>): void {
    onClose();
    Promise.resolve(action()).catch(reportFailure);
  }

  return (
    <Dialog title="All modules" onClose={onClose}>
      <ul className="document-list">
        {list.map((summary) => (
          <li key={summary.id}>
            <Button
              className="document-name"
              aria-current={summary.id === openId}
              onClick={() => closeAnd(() => openDocument(summary.id))}
            >
              <span>{summary.name}</span>
            </Button>
            <span className="document-time">{formatTime(summary.updatedAt)}</span>
            <IconButton
              icon={Copy}
              label={`Duplicate ${summary.name}`}
              onClick={() => void duplicateDocument(summary.id).catch(reportFailure)}
            />
            <IconButton
              icon={Trash2}
              label={`Delete ${summary.name}`}
              onClick={() => remove(summary.id)}
            />
          </li>
        ))}
        {unreadable.map((record, index) => (
          <UnreadableRow key={`${index} of ${unreadable.length}`} record={record} />
        ))}
      </ul>
      <RecentlyDeleted justDeleted={justDeleted} />
      <p className="muted">
        Modules are kept in this browser only, and go if you clear its site data. Export them for a
        backup, or to take them to another browser.
      </p>
      <div className="dialog-actions">
        <Button variant="outlined" onClick={() => closeAnd(chooseFiles)}>
          Import…
        </Button>
        <Button variant="outlined" onClick={() => closeAnd(exportAll)}>
          Export all
        </Button>
      </div>
    </Dialog>
  );
}
