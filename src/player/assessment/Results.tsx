import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import { showsReview } from '../../oboxml/model/attempts.ts';
import type { AttemptResult, Grade } from '../../oboxml/scoring/grade.ts';
import { readRubric } from '../../oboxml/scoring/rubric.ts';
import { Block, type BlockProps } from '../blocks/Block.tsx';
import { usePortion } from '../blocks/use-portion.tsx';
import { useSession, useSessionState } from '../context.ts';
import { shortTitleOf } from '../parts/limits.ts';
import type { Part } from '../parts/parts.ts';
import { Question, type Mode } from '../questions/Question.tsx';
import { progressOf, questionsOf } from '../session/attempts.ts';
import type { Attempt } from '../session/session.ts';
import { arithmeticOf, preciseScore, shownScore, STATUS_LABELS } from './wording.ts';

interface ResultsProps extends BlockProps {
  readonly grade: Grade;
  readonly page: Part | undefined;
}

/** What an assessment shows once it has been attempted. */
export function Results({ part, grade, page }: ResultsProps): ReactNode {
  const { aids } = useSession().host;
  const attempts = useSessionState((state) => state.attempts);
  const { submitted, remaining } = progressOf(part, attempts);
  const showsAnswers = showsReview(part.node, submitted.length);

  const history = submitted.map((attempt, index) => {
    const result = grade.results[index];
    const isLatest = index === submitted.length - 1;
    return (
      result && (
        <PastAttempt key={attempt.id} {...{ part, result, isLatest }} number={index + 1}>
          {attempt.keptScore === undefined ? (
            <AttemptQuestions
              part={part}
              attempt={attempt}
              mode={showsAnswers ? 'review' : 'summary'}
            />
          ) : (
            <p className="lesson-note">Only the score of this attempt was kept.</p>
          )}
        </PastAttempt>
      )
    );
  });

  return (
    <>
      <h1>{shortTitleOf(part.node, 'Assessment')}</h1>
      <div className="assessment-score" role="group" aria-label="Recorded score">
        <span className="question-label">Recorded score</span>
        <strong>{shownScore(grade.recorded)}</strong>
        {remaining < Infinity && <span>{counted(remaining, 'attempt')} left</span>}
      </div>
      {page && <Block key={page.key} part={page} />}
      {!page && aids && <NoScorePage recorded={grade.recorded} />}
      <h2 className="assessment-history">Your attempts</h2>
      {history.toReversed()}
    </>
  );
}

export function NoScorePage({ recorded }: { readonly recorded: number | null }): ReactNode {
  return (
    <p className="lesson-problem" data-severity="error">
      No score page covers {recorded === null ? 'no-score or 0' : preciseScore(recorded)}. In
      Obojobo, a learner with this score gets a blank screen.
    </p>
  );
}

interface ResultProps extends BlockProps {
  readonly result: AttemptResult;
}

export function Arithmetic({ part, result }: ResultProps): ReactNode {
  return (
    <div className="assessment-arithmetic">
      {arithmeticOf(readRubric(part.node), result).map((step) => (
        <p key={step}>{step}</p>
      ))}
    </div>
  );
}

/** Passed or not, where the rubric has a pass mark. */
export function PassMark({ part, result }: ResultProps): ReactNode {
  if (!readRubric(part.node).isPassFail) return null;
  return (
    <span className="assessment-status" data-tone={result.status === 'passed' ? 'right' : 'wrong'}>
      {STATUS_LABELS[result.status]}
    </span>
  );
}

interface PastAttemptProps extends ResultProps {
  readonly number: number;
  readonly isLatest: boolean;
  readonly children: ReactNode;
}

function PastAttempt({ part, result, number, isLatest, children }: PastAttemptProps): ReactNode {
  const [isOpen, setOpen] = useState(isLatest);
  return (
    <div className="assessment-attempt">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChevronRight size={16} aria-hidden />
        <span className="assessment-attempt-name">Attempt {number}</span>
        <PassMark part={part} result={result} />
        <strong>{shownScore(result.attemptScore)}</strong>
      </button>
      {isOpen && (
        <div className="assessment-attempt-body">
          <Arithmetic part={part} result={result} />
          {children}
        </div>
      )}
    </div>
  );
}

interface AttemptQuestionsProps extends BlockProps {
  readonly attempt: Attempt;
  readonly mode: Mode;
}

export function AttemptQuestions({ part, attempt, mode }: AttemptQuestionsProps): ReactNode {
  const [questions, more] = usePortion(questionsOf(part, attempt), (question) => question.weight);
  return (
    <>
      {questions.map((question, index) => (
        <Question
          key={question.key}
          part={question}
          mode={mode}
          attemptId={attempt.id}
          number={index + 1}
        />
      ))}
      {more}
    </>
  );
}
