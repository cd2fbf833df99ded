import { useEffect, useId, useRef, type ReactNode } from 'react';
import { counted, listed } from '../../base/wording.ts';
import { LINK_ATTRIBUTES } from '../../oboxml/model/addresses.ts';
import { Button } from '../../ui/Button.tsx';
import { Arithmetic, PassMark } from '../assessment/Results.tsx';
import { shownScore } from '../assessment/wording.ts';
import { useSession, useSessionState } from '../context.ts';
import { partWithKey } from '../parts/lookup.ts';
import { NUMBER_HELP } from '../questions/wording.ts';
import { endAttempt } from '../session/actions.ts';
import { answerTo, isUnreadableResponse, outcomeOf } from '../session/answers.ts';
import { gradeOf, progressOf, questionsOf } from '../session/attempts.ts';
import { closeDialog, type Attempt } from '../session/session.ts';

const MAX_TEXT = 5_000;

export function Dialogs(): ReactNode {
  const dialog = useSessionState((state) => state.dialogs[0]);
  const waiting = useSessionState((state) => state.dialogs.length);
  if (!dialog) return null;

  switch (dialog.kind) {
    case 'message':
      return (
        <Shell key={waiting} title={dialog.title.slice(0, MAX_TEXT) || 'Message'}>
          <p className="lesson-line">{dialog.message.slice(0, MAX_TEXT)}</p>
        </Shell>
      );
    case 'link':
      return (
        <Shell key={waiting} title="This page wants to open a link" closeLabel="Close">
          <a href={dialog.url} {...LINK_ATTRIBUTES}>
            {dialog.url.slice(0, MAX_TEXT)}
          </a>
        </Shell>
      );
    case 'start-over':
      return (
        <Shell
          title="Start over?"
          closeLabel="Cancel"
          confirm={{ label: 'Erase My Progress', run: dialog.confirm }}
        >
          <p>Your answers, attempts and scores in this lesson will be erased.</p>
        </Shell>
      );
    default:
      return <AttemptDialog key={dialog.kind} kind={dialog.kind} attempt={dialog.attempt} />;
  }
}

interface ShellProps {
  readonly title: string;
  readonly closeLabel?: string;
  /** The button that goes ahead, where closing means going back. */
  readonly confirm?: { readonly label: string; readonly run: () => void };
  readonly children: ReactNode;
}

/** Unlike a host's own dialogs, a module's cover only the lesson: all around it stays usable. */
function Shell({ title, closeLabel = 'OK', confirm, children }: ShellProps): ReactNode {
  const session = useSession();
  const titleId = useId();
  const closer = useRef<HTMLButtonElement>(null);
  const close = (): void => closeDialog(session);
  // Not `autoFocus`, which would come before the stage has noted where the focus was.
  useEffect(() => closer.current?.focus({ preventScroll: true }), []);

  return (
    <div
      className="player-overlay"
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div role="dialog" className="player-dialog lesson" aria-labelledby={titleId}>
        <h2 id={titleId}>{title}</h2>
        {children}
        <div className="player-dialog-actions">
          <Button
            ref={closer}
            variant={confirm ? 'outlined' : 'primary'}
            className="lesson-button"
            onClick={close}
          >
            {closeLabel}
          </Button>
          {confirm && (
            <Button variant="primary" className="lesson-button" onClick={confirm.run}>
              {confirm.label}
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}

interface AttemptDialogProps {
  readonly kind: 'submit' | 'results';
  readonly attempt: Attempt;
}

function AttemptDialog({ kind, attempt }: AttemptDialogProps): ReactNode {
  const session = useSession();
  const { root, attempts, answers } = useSessionState((state) => state);
  const assessment = partWithKey(root, attempt.assessment);
  if (!assessment) return <Shell title="This assessment is gone">It was just edited away.</Shell>;
  const { submitted, remaining } = progressOf(assessment, attempts);

  if (kind === 'results') {
    const number = submitted.indexOf(attempt) + 1;
    const { results, recorded } = gradeOf(assessment, submitted, answers);
    const result = results[number - 1];
    return (
      <Shell title={`Attempt ${number} results`}>
        {result && (
          <div className="assessment-score">
            <strong>{shownScore(result.attemptScore)}</strong>
            <PassMark part={assessment} result={result} />
            <Arithmetic part={assessment} result={result} />
          </div>
        )}
        <p>
          Recorded score: <strong>{shownScore(recorded)}</strong>
        </p>
      </Shell>
    );
  }

  const outcomes = questionsOf(assessment, attempt).map((question) =>
    outcomeOf(question, answerTo(answers, question, attempt.id), attempt.id),
  );
  const blanks = outcomes.filter(({ hasResponse }) => !hasResponse);
  const unreadable = outcomes.flatMap((outcome, index) =>
    isUnreadableResponse(outcome) ? [`question ${index + 1}`] : [],
  );
  const submit = (): void => {
    closeDialog(session);
    endAttempt(session, assessment);
  };
  return (
    <Shell
      title="Submit this attempt?"
      closeLabel="Keep Working"
      confirm={{ label: 'Submit Attempt', run: submit }}
    >
      {blanks.length > 0 && (
        <p className="player-warning">You have left {counted(blanks.length, 'question')} blank.</p>
      )}
      {unreadable.length > 0 && (
        <p className="player-warning">
          Your answer to {listed(unreadable, 'and')} cannot be read as a number. {NUMBER_HELP}
        </p>
      )}
      {remaining <= 1 && <p className="player-warning">This is your last attempt.</p>}
      <p>You cannot change your answers afterwards.</p>
    </Shell>
  );
}
