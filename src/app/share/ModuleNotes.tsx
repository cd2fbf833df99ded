// What Share says of a module besides its link.
import type { ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { downloadAs } from '../documents/exporting.ts';
import { showPane } from '../store/layout.ts';
import { reportFailure } from '../store/notices.ts';
import { useResults } from '../store/results.ts';

interface ModuleNotesProps {
  readonly isLesson: boolean;
  /** The link is too long, or points to this machine. */
  readonly mayNotArrive: boolean;
  readonly onClose: () => void;
}

export function ModuleNotes({ isLesson, mayNotArrive, onClose }: ModuleNotesProps): ReactNode {
  const isBroken = useResults((state) => state.isStale);

  function showProblems(): void {
    onClose();
    showPane('problems');
  }

  if (isBroken && isLesson) {
    return (
      <p className="share-note" role="alert">
        This module does not compile, so a learner would get its errors and no lesson.
        <Button variant="outlined" onClick={showProblems}>
          Show the problems
        </Button>
      </p>
    );
  }
  if (isBroken || !mayNotArrive) return null;
  return (
    <p className="share-row">
      <span>
        Or send the lesson as one file, which plays anywhere without Draftwire. The answers are
        inside it, so it is not for secure exams.
      </span>
      <Button variant="outlined" onClick={() => void downloadAs('web-page').catch(reportFailure)}>
        Get the web page
      </Button>
    </p>
  );
}
