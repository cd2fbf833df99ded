import { useId, useState, type ReactNode } from 'react';
import type { SharedModule } from '../../permalink/state.ts';
import { downloadSource } from '../documents/downloads.ts';
import { useDocuments } from '../store/documents.ts';
import { useLayout } from '../store/layout.ts';
import { sourceString } from '../store/source.ts';
import { Button } from '../../ui/Button.tsx';
import { ModuleNotes } from './ModuleNotes.tsx';
import { Permalink } from './Permalink.tsx';
import type { ShareProps } from './ShareDialog.tsx';

type ModuleView = NonNullable<SharedModule['view']>;

const VIEWS: Record<ModuleView, string> = {
  json: 'The editor, with the JSON',
  preview: 'The editor, with the preview',
  lesson: 'The lesson alone, for learners',
};

function whatIsShown(): SharedModule {
  const { name } = useDocuments.getState();
  return { kind: 'module', source: sourceString(), name, view: useLayout.getState().output };
}

export function ModuleShare({ clipboard, onClose }: ShareProps): ReactNode {
  const [shared, setShared] = useState(whatIsShown);
  const viewId = useId();
  const file = (
    <Button variant="outlined" onClick={downloadSource}>
      Download the file
    </Button>
  );
  return (
    <Permalink shared={shared} clipboard={clipboard} file={file}>
      {(mayNotArrive) => (
        <>
          <div className="share-row">
            <label htmlFor={viewId}>Opens as</label>
            <select
              id={viewId}
              className="field"
              value={shared.view}
              onChange={(event) => setShared({ ...shared, view: event.target.value as ModuleView })}
            >
              {Object.entries(VIEWS).map(([view, label]) => (
                <option key={view} value={view}>
                  {label}
                </option>
              ))}
            </select>
          </div>
          <ModuleNotes isLesson={shared.view === 'lesson'} {...{ mayNotArrive, onClose }} />
        </>
      )}
    </Permalink>
  );
}
