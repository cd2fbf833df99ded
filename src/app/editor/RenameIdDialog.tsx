import { useState, type ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import { reportFailure, showStatus } from '../store/notices.ts';
import { askModule } from '../store/worker.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { closeDialog } from './dialogs.ts';
import { editSource, sourceView } from './view.ts';

/** Renames the id at the editor's cursor. */
export function RenameIdDialog({ id }: { readonly id: string }): ReactNode {
  const [newId, setNewId] = useState(id);
  const [refusal, setRefusal] = useState('');

  async function rename(): Promise<void> {
    const { doc, selection } = sourceView.state;
    const { head } = selection.main;
    const result = await askModule('renameId', head, newId.trim());
    if ('refusal' in result) return setRefusal(result.refusal);
    const { edits } = result;
    closeDialog();
    if (edits.length === 0 || !editSource(edits, doc)) return;
    showStatus({
      message: `Renamed in ${counted(edits.length, 'place')}.`,
    });
  }

  return (
    <Dialog title="Rename id" onClose={closeDialog}>
      <form
        className="editor-dialog-form"
        onSubmit={(event) => {
          event.preventDefault();
          rename().catch(reportFailure);
        }}
      >
        <input
          className="field"
          aria-label="New id"
          aria-invalid={refusal !== ''}
          spellCheck={false}
          value={newId}
          onChange={(event) => {
            setNewId(event.target.value);
            setRefusal('');
          }}
        />
        <p
          className="editor-dialog-note"
          aria-live="polite"
          data-refused={refusal ? '' : undefined}
        >
          {refusal || 'Everything that refers to it changes too.'}
        </p>
        <div className="dialog-actions">
          <Button type="submit" variant="primary">
            Rename
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
