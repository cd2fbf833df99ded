import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useDocuments } from '../store/documents.ts';
import { reportFailure } from '../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { renameOpenDocument } from './actions.ts';

export function RenameDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [name, setName] = useState(useDocuments.getState().name);

  const isTaken = useDocuments(({ id, list }) =>
    list.some((other) => other.id !== id && other.name === name.trim()),
  );

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    renameOpenDocument(name.trim()).catch(reportFailure);
    onClose();
  }

  return (
    <Dialog title="Rename this module" onClose={onClose}>
      <form className="rename-form" onSubmit={submit}>
        <input
          className="field"
          aria-label="Name"
          aria-invalid={isTaken}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button type="submit" variant="primary" disabled={isTaken || name.trim() === ''}>
          Rename
        </Button>
      </form>
      {isTaken && (
        <p role="alert" className="severity-error">
          Another module has this name.
        </p>
      )}
    </Dialog>
  );
}
