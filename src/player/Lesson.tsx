import { RotateCcw } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { DraftNode } from '../oboxml/draft.ts';
import { Button } from '../ui/Button.tsx';
import { Player } from './Player.tsx';
import type { Host } from './host.ts';
import { keepProgress } from './progress/keep.ts';
import { resumeSession } from './progress/snapshot.ts';
import { requestView, restarted } from './session/session.ts';
import './learner.css';

interface LessonProps {
  readonly draft: DraftNode;
  readonly host: Host;
  /** False where attempts count towards a grade. */
  readonly canStartOver: boolean;
  readonly tools?: ReactNode;
}

/** The player for a learner alone: it fills the window, and keeps their progress. */
export function Lesson({ draft, host, canStartOver, tools }: LessonProps): ReactNode {
  const [session, setSession] = useState(() => resumeSession(draft, host));
  const [isKept, setKept] = useState(true);

  useEffect(() => keepProgress(session, setKept), [session]);
  // Otherwise a tab that was left open would save its older progress over that of another.
  useEffect(
    () => host.progress?.watch?.(() => setSession(resumeSession(draft, host))),
    [draft, host],
  );

  function startOver(): void {
    const fresh = restarted(session);
    requestView(fresh, { scroll: 'instant', takesFocus: true });
    setSession(fresh);
  }

  // Ahead of the module's own dialogs, so that it is a way out of those too.
  function askToStartOver(): void {
    const others = session.getState().dialogs.filter(({ kind }) => kind !== 'start-over');
    session.setState({ dialogs: [{ kind: 'start-over', confirm: startOver }, ...others] });
  }

  const allTools = (
    <>
      {canStartOver && (
        <Button
          icon={RotateCcw}
          aria-label="Start over"
          title="Start over"
          onClick={askToStartOver}
        >
          <span className="player-tool-label">Start over</span>
        </Button>
      )}
      {tools}
    </>
  );
  return (
    <div className="learner">
      <p className="learner-warning" role="status">
        {!isKept && host.progress?.warning}
      </p>
      <Player session={session} tools={allTools} />
    </div>
  );
}
