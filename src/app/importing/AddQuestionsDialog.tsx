import type { ReactNode } from 'react';
import { latestRecord } from '../documents/actions.ts';
import { useDocuments } from '../store/documents.ts';
import { reportFailure } from '../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { askForFiles } from '../ui/file-chooser.ts';
import { addQuestions } from './insert.ts';

async function addFromModule(id: string, name: string): Promise<void> {
  const record = await latestRecord(id);
  if (record) await addQuestions(record.source, `“${name}”`);
}

async function addFromFiles(files: readonly File[]): Promise<void> {
  for (const file of files) await addQuestions(new Uint8Array(await file.arrayBuffer()), file.name);
}

export function AddQuestionsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { id: openId, list } = useDocuments();
  const others = list.filter(({ id }) => id !== openId);

  function closeAnd(work: Promise<void>): void {
    onClose();
    work.catch(reportFailure);
  }

  function chooseFile(): void {
    askForFiles((files) => closeAnd(addFromFiles(files)));
  }

  return (
    <Dialog title="Add questions" onClose={onClose}>
      <p className="muted">
        They go into the question bank at the cursor, or else into this module’s quiz, which is made
        if there is none. Take them from a Word, text, QTI, Moodle XML, GIFT or edX file
        {others.length > 0 ? ', or from one of your modules:' : '.'}
      </p>
      <ul className="document-list">
        {others.map(({ id, name }) => (
          <li key={id}>
            <Button className="document-name" onClick={() => closeAnd(addFromModule(id, name))}>
              <span>{name}</span>
            </Button>
          </li>
        ))}
      </ul>
      <div className="dialog-actions">
        <Button variant="primary" onClick={chooseFile}>
          From a file…
        </Button>
      </div>
    </Dialog>
  );
}
