import { use, type ReactNode } from 'react';
import { findScorePage } from '../../oboxml/scoring/score-pages.ts';
import { Button } from '../../app/ui/Button.tsx';
import { Blocks, type BlockProps } from '../blocks/Block.tsx';
import { ReaderContext, useSession, useSessionState, VariablesContext } from '../context.ts';
import { partsOtherThan, type Part } from '../model/parts.ts';
import { titleOf } from '../model/places.ts';
import {
  bankContents,
  gradeOf,
  progressOf,
  questionsOf,
  variablesOf,
} from '../session/attempts.ts';
import { showDialog, type Attempt } from '../session/session.ts';
import { Exhibit } from './Exhibit.tsx';
import { AttemptQuestions, Results } from './Results.tsx';
import './assessment.css';

export function Assessment({ part }: BlockProps): ReactNode {
  const { showsKey } = use(ReaderContext);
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

  const questions = bankContents(part).filter(({ name }) => name === 'Question');
  const hasKey = showsKey && !running;
  return (
    <VariablesContext value={variablesOf(part, taken)}>
      <AtCursor part={part} shown={hasKey ? [...shown, ...questions] : shown} />
      {content}
      {hasKey && <Exhibit title="Answer key: every question of the bank" parts={questions} />}
    </VariablesContext>
  );
}

/** Most of an assessment is out of a learner's sight, but an author needs to see what they type. */
function AtCursor({ part, shown }: BlockProps & { readonly shown: readonly Part[] }): ReactNode {
  const session = useSession();
  const spotlight = useSessionState((state) => state.spotlight);
  const target = [...part.children, ...bankContents(part), ...part.scorePages].find(
    ({ key, name }) => name !== 'QuestionBank' && spotlight.includes(key),
  );
  if (!target || shown.includes(target)) return null;
  return (
    <Exhibit
      title="At the cursor. A learner does not see this now"
      parts={[target]}
      onClose={() => session.setState({ spotlight: [] })}
    />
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
      <h1>{titleOf(part, 'Assessment')}</h1>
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
