import * as Modal from '@radix-ui/react-dialog';
import type { ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import { Button } from '../../ui/Button.tsx';
import { Arithmetic, PassMark } from '../assessment/Results.tsx';
import { shownScore } from '../assessment/wording.ts';
import { useSession, useSessionState } from '../context.ts';
import { partWithKey } from '../parts/lookup.ts';
import { LINK_ATTRIBUTES } from '../safety/addresses.ts';
import { endAttempt } from '../session/actions.ts';
import { answerTo, outcomeOf } from '../session/answers.ts';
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
    default:
      return <AttemptDialog key={dialog.kind} kind={dialog.kind} attempt={dialog.attempt} />;
  }
}

interface ShellProps {
  readonly title: string;
  readonly closeLabel?: string;
  /** The button that goes ahead, where closing means going back. */
  readonly confirm?: ReactNode;
  readonly children: ReactNode;
}

/** Unlike a host's own dialogs, a module's cover only the lesson: all around it stays usable. */
function Shell({ title, closeLabel = 'OK', confirm, children }: ShellProps): ReactNode {
  const session = useSession();
  const ignore = (event: Event): void => event.preventDefault();
  return (
    <Modal.Root open modal={false} onOpenChange={() => closeDialog(session)}>
      <div className="player-overlay">
        <Modal.Content
          className="player-dialog lesson"
          aria-describedby={undefined}
          onInteractOutside={ignore}
          onCloseAutoFocus={ignore}
        >
          <Modal.Title>{title}</Modal.Title>
          {children}
          <div className="player-dialog-actions">
            <Modal.Close asChild>
              <Button variant={confirm ? 'outlined' : 'primary'} className="lesson-button">
                {closeLabel}
              </Button>
            </Modal.Close>
            {confirm}
          </div>
        </Modal.Content>
      </div>
    </Modal.Root>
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

  const blanks = questionsOf(assessment, attempt).filter(
    (question) =>
      !outcomeOf(question, answerTo(answers, question, attempt.id), attempt.id).hasResponse,
  );
  const submit = (): void => {
    closeDialog(session);
    endAttempt(session, assessment);
  };
  const confirm = (
    <Button variant="primary" className="lesson-button" onClick={submit}>
      Submit Attempt
    </Button>
  );
  return (
    <Shell title="Submit this attempt?" closeLabel="Keep Working" confirm={confirm}>
      {blanks.length > 0 && (
        <p className="player-warning">You have left {counted(blanks.length, 'question')} blank.</p>
      )}
      {remaining <= 1 && <p className="player-warning">This is your last attempt.</p>}
      <p>You cannot change your answers afterwards.</p>
    </Shell>
  );
}
