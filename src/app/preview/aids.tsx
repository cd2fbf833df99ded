// What the preview draws into a lesson, for its author alone.
import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import type { BlockProps } from '../../player/blocks/Block.tsx';
import { useSession, useSessionState } from '../../player/context.ts';
import type { Aids, AroundAssessmentProps } from '../../player/host.ts';
import { bankContents, progressOf } from '../../player/session/attempts.ts';
import { Exhibit } from './Exhibit.tsx';
import { useVisitState } from './visit.ts';

const MAX_NOTES = 3;

export const aids: Aids = { Notes: ProblemNotes, AroundAssessment };

function ProblemNotes({ part }: BlockProps): ReactNode {
  const reveal = useVisitState((state) => state.reveal);
  const problems = useVisitState((state) => state.notes.get(part.key));
  if (!problems) return null;

  const hidden = problems.length - MAX_NOTES;
  return (
    <div className="lesson-problems">
      {problems.slice(0, MAX_NOTES).map(({ severity, message, path }, index) => {
        const Icon = severity === 'error' ? CircleX : TriangleAlert;
        return (
          <button
            key={index}
            type="button"
            className="lesson-problem"
            data-severity={severity}
            onClick={() => reveal(path)}
          >
            <Icon size={14} aria-label={severity} role="img" />
            {message}
          </button>
        );
      })}
      {hidden > 0 && <p className="lesson-note">And {counted(hidden, 'more problem')}.</p>}
    </div>
  );
}

/** Most of an assessment is out of a learner's sight, but an author needs to see what they type. */
function AroundAssessment({ part, shown, children }: AroundAssessmentProps): ReactNode {
  const session = useSession();
  const spotlight = useSessionState((state) => state.spotlight);
  const hasKey = useSessionState(
    (state) => state.showsKey && !progressOf(part, state.attempts).running,
  );
  const questions = bankContents(part).filter(({ name }) => name === 'Question');
  const atCursor = [...part.children, ...questions, ...part.scorePages].find(
    ({ key, name }) => name !== 'QuestionBank' && spotlight.includes(key),
  );
  const inSight = hasKey ? [...shown, ...questions] : shown;

  return (
    <>
      {atCursor && !inSight.includes(atCursor) && (
        <Exhibit
          title="At the cursor. A learner does not see this now"
          parts={[atCursor]}
          onClose={() => session.setState({ spotlight: [] })}
        />
      )}
      {children}
      {hasKey && <Exhibit title="Answer key: every question of the bank" parts={questions} />}
    </>
  );
}
