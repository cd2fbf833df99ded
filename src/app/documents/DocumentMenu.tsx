import { FileText } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { useDocuments } from '../store/documents.ts';
import { reportFailure } from '../store/notices.ts';
import { Menu } from '../ui/Menu.tsx';
import { OnDemand } from '../ui/OnDemand.tsx';
import { createBlankDocument, duplicateDocument } from './actions.ts';
import { openDocument } from './open-documents.ts';
import './documents.css';

const RECENT_COUNT = 8;

const DIALOGS = {
  rename: lazy(async () => ({ default: (await import('./RenameDialog.tsx')).RenameDialog })),
  history: lazy(async () => ({ default: (await import('./HistoryDialog.tsx')).HistoryDialog })),
  questions: lazy(async () => ({
    default: (await import('../importing/AddQuestionsDialog.tsx')).AddQuestionsDialog,
  })),
  all: lazy(async () => ({ default: (await import('./DocumentsDialog.tsx')).DocumentsDialog })),
};

async function remove(id: string, name: string): Promise<void> {
  await (await import('./deleting.ts')).deleteWithUndo(id, name);
}

/** The open module's name, which opens what can be done with it and the list of the others. */
export function DocumentMenu(): ReactNode {
  const { id, name, list } = useDocuments();
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  const Dialog = dialog && DIALOGS[dialog];

  const recent = list.slice(0, RECENT_COUNT).map((summary) => ({
    label: summary.name,
    isCurrent: summary.id === id,
    run: () => void openDocument(summary.id).catch(reportFailure),
  }));

  return (
    <>
      <Menu
        className="document-menu"
        icon={FileText}
        label={name}
        name={`My modules: ${name}`}
        items={[
          { label: 'New module', run: createBlankDocument },
          { label: 'Rename…', run: () => setDialog('rename') },
          { label: 'Duplicate', run: () => void duplicateDocument(id).catch(reportFailure) },
          { label: 'Add questions…', run: () => setDialog('questions') },
          { label: 'History…', run: () => setDialog('history') },
          { label: 'Delete', run: () => void remove(id, name).catch(reportFailure) },
          'separator',
          ...recent,
          'separator',
          { label: 'All modules…', hint: 'export, restore', run: () => setDialog('all') },
        ]}
      />
      <OnDemand>{Dialog && <Dialog onClose={() => setDialog(null)} />}</OnDemand>
    </>
  );
}
