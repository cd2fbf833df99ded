import { useId, useState, type ReactNode } from 'react';
import type { SharedModule } from '../../permalink/state.ts';
import { Button } from '../../ui/Button.tsx';
import { downloadSource } from '../documents/downloads.ts';
import { downloadAs } from '../documents/exporting.ts';
import { useDocuments } from '../store/documents.ts';
import { showPane, useLayout } from '../store/layout.ts';
import { reportFailure } from '../store/notices.ts';
import { useResults } from '../store/results.ts';
import { sourceString } from '../store/source.ts';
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
  const isBroken = useResults((state) => state.isStale);
  const viewId = useId();

  function showProblems(): void {
    onClose();
    showPane('problems');
  }

  return (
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
      {isBroken && shared.view === 'lesson' && (
        <p className="share-note" role="alert">
          This module does not compile, so a learner would get its errors and no lesson.
          <Button variant="outlined" onClick={showProblems}>
            Show the problems
          </Button>
        </p>
      )}
      <Permalink shared={shared} clipboard={clipboard}>
        {(mayNotArrive) => mayNotArrive && <Files hasLesson={!isBroken} />}
      </Permalink>
    </>
  );
}

/** What to send in place of a link that is too long, or points to this machine. */
function Files({ hasLesson }: { readonly hasLesson: boolean }): ReactNode {
  const getWebPage = (): void => void downloadAs('web-page').catch(reportFailure);
  return (
    <div className="share-instead">
      {hasLesson && (
        <p>
          <span>
            <strong>To a learner,</strong> send a page that plays without Draftwire. The answers are
            inside it, so it is not for secure exams.
          </span>
          <Button variant="outlined" onClick={getWebPage}>
            Get the web page
          </Button>
        </p>
      )}
      <p>
        <span>
          <strong>To an author,</strong> send the OboXML.
        </span>
        <Button variant="outlined" onClick={downloadSource}>
          Download the file
        </Button>
      </p>
    </div>
  );
}
