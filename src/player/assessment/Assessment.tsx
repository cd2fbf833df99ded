import { use, type ReactNode } from 'react';
import { variablesOf } from '../../oboxml/model/attempts.ts';
import { findScorePage } from '../../oboxml/scoring/score-pages.ts';
import { Button } from '../../ui/Button.tsx';
import { Blocks, type BlockProps } from '../blocks/Block.tsx';
import { useSession, useSessionState, VariablesContext } from '../context.ts';
import { shortTitleOf } from '../parts/limits.ts';
import { partsOtherThan, type Part } from '../parts/parts.ts';
import { gradeOf, progressOf, questionsOf } from '../session/attempts.ts';
import { showDialog, type Attempt } from '../session/session.ts';
import { AttemptQuestions, Results } from './Results.tsx';
import './assessment.css';

export function Assessment({ part }: BlockProps): ReactNode {
  const { aids } = useSession().host;
  const attempts = useSessionState((state) => state.attempts);
  const answers = useSessionState((state) => state.answers);
  const { submitted, running } = progressOf(part, attempts);
  const taken = submitted.length;

  let shown: readonly Part[];
  let content: ReactNode;
  if (running) {
    shown = questionsOf(part, running);
    content = <Running key={running.id} part={part} attempt={running} number={taken + 1} />;
  } else if (taken > 0) {
    const grade = gradeOf(part, submitted, answers);
    const page = part.scorePages[findScorePage(part.node, grade.recorded) ?? -1];
    shown = page ? [page] : [];
    content = <Results part={part} grade={grade} page={page} />;
  } else {
    shown = partsOtherThan(part, 'QuestionBank', 'Question');
    content = <Blocks parts={shown} />;
  }

  return (
    <VariablesContext value={variablesOf(part.node, taken)}>
      {aids ? (
        <aids.AroundAssessment {...{ part, shown }}>{content}</aids.AroundAssessment>
      ) : (
        content
      )}
    </VariablesContext>
  );
}

interface RunningProps extends BlockProps {
  readonly attempt: Attempt;
  readonly number: number;
}

function Running({ part, attempt, number }: RunningProps): ReactNode {
  const session = useSession();
  const limit = use(VariablesContext)?.get('attemptsAmount');
  return (
    <>
      <h1>{shortTitleOf(part.node, 'Assessment')}</h1>
      <p className="assessment-subtitle">
        Attempt {number}
        {limit !== 'unlimited' && ` of ${limit}`}
      </p>
      <AttemptQuestions part={part} attempt={attempt} mode="attempt" />
      <div className="lesson-block" data-align="center">
        <Button
          variant="primary"
          className="lesson-button"
          onClick={() => showDialog(session, { kind: 'submit', attempt })}
        >
          Submit
        </Button>
      </div>
    </>
  );
}
