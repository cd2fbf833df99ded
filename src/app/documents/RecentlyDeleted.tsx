import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useDocuments } from '../store/documents.ts';
import { reportFailure } from '../store/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { formatTime } from '../ui/quantities.ts';
import { deleteForGood, listDeleted, restoreDocument, type DeletedModule } from './deleting.ts';
import { shownName } from './module-name.ts';
import { DAYS_KEPT } from './storage/deleted.ts';

interface FinalBinProps {
  readonly label: string;
  readonly onConfirm: () => Promise<void>;
}

/** A bin from which there is no way back, so it asks once more. */
export function FinalBin({ label, onConfirm }: FinalBinProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  if (!isAsking) return <IconButton icon={Trash2} label={label} onClick={() => setAsking(true)} />;
  return (
    <Button
      variant="outlined"
      autoFocus
      onBlur={() => setAsking(false)}
      onClick={() => void onConfirm().catch(reportFailure)}
    >
      Delete for good
    </Button>
  );
}

/** `justDeleted` is the id of the module whose Restore takes the focus from its bin. */
export function RecentlyDeleted({ justDeleted }: { readonly justDeleted?: string }): ReactNode {
  const list = useDocuments((state) => state.list);
  const [modules, setModules] = useState<readonly DeletedModule[]>([]);

  // Whatever leaves the list or joins it, in any tab, may have come here or gone from here.
  useEffect(() => void listDeleted().then(setModules), [list]);

  async function drop(module: DeletedModule): Promise<void> {
    await deleteForGood(module);
    setModules(await listDeleted());
  }

  if (modules.length === 0) return null;
  return (
    <section className="recently-deleted" aria-label="Recently deleted">
      <h3>
        Recently deleted <span className="muted">kept for {DAYS_KEPT} days</span>
      </h3>
      <ul className="document-list">
        {modules.map((module) => {
          const { record, deletedAt, versions } = module;
          const name = shownName(record);
          return (
            <li key={record.id}>
              <span className="document-name muted">{name}</span>
              <span className="document-time">
                {versions ? 'only until this tab closes' : formatTime(deletedAt)}
              </span>
              <Button
                variant="outlined"
                aria-label={`Restore ${name}`}
                autoFocus={record.id === justDeleted}
                onClick={() => void restoreDocument(module).catch(reportFailure)}
              >
                Restore
              </Button>
              <FinalBin label={`Remove ${name} for good`} onConfirm={() => drop(module)} />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
