import { Check, X } from 'lucide-react';
import { use, useMemo, type ReactNode } from 'react';
import { componentType } from '../../oboxml/component-types.ts';
import { isSurvey } from '../../oboxml/model/questions.ts';
import { Button } from '../../ui/Button.tsx';
import { Blocks, type BlockProps } from '../blocks/Block.tsx';
import { Drawn } from '../blocks/Drawn.tsx';
import { IsExhibitContext, useSession, useSessionState } from '../context.ts';
import { shortTitleOf } from '../parts/limits.ts';
import type { Part } from '../parts/parts.ts';
import {
  answerTo,
  changeAnswer,
  inputsPart,
  isUnreadableResponse,
  NO_ANSWER,
  outcomeOf,
  PRACTICE,
  type Outcome,
} from '../session/answers.ts';
import { requestView, type Answer } from '../session/session.ts';
import { Choices } from './Choices.tsx';
import { NumberField } from './NumberField.tsx';
import { PracticeControls, Solution } from './PracticeControls.tsx';
import { NUMBER_HELP } from './wording.ts';
import './questions.css';

/** In `summary`, a past attempt shows its prompts and verdicts, but no responses or answers. */
export type Mode = 'practice' | 'attempt' | 'review' | 'summary';

/** A question in one state, as its inputs and its controls need it. */
export interface QuestionView {
  readonly question: Part;
  readonly mode: Mode;
  readonly attemptId: number;
  readonly answer: Answer;
  readonly outcome: Outcome;
  /** The response has been judged, so its feedback shows. */
  readonly isJudged: boolean;
  /** The inputs are disabled, and the right answers flagged. */
  readonly isReview: boolean;
  /** The author sees every answer, feedback and solution. */
  readonly showsKey: boolean;
  readonly change: (change: Partial<Answer>) => void;
  /** Undefined where a response cannot be checked. */
  readonly check: (() => void) | undefined;
}

interface QuestionProps extends BlockProps {
  readonly mode?: Mode;
  readonly attemptId?: number;
  /** Its position in an attempt, from 1. */
  readonly number?: number;
}

export function Question(props: QuestionProps): ReactNode {
  return (
    <Drawn part={props.part} className="lesson-block">
      <Card {...props} />
    </Drawn>
  );
}

/** Choices or a number field outside any Question, as in a fragment, get a question without a prompt. */
export function LooseInputs({ part }: BlockProps): ReactNode {
  const question = useMemo((): Part => {
    const node = { id: null, type: componentType('Question'), content: {}, children: [part.node] };
    return { ...part, node, name: 'Question', children: [part], solution: undefined };
  }, [part]);
  return (
    <div className="lesson-block">
      <Card part={question} isAlwaysOpen />
    </div>
  );
}

function useQuestionView(question: Part, mode: Mode, attemptId: number): QuestionView {
  const session = useSession();
  const showsKey = useSessionState((state) => state.showsKey);
  const isExhibit = use(IsExhibitContext);
  const stored = useSessionState((state) => answerTo(state.answers, question, attemptId));
  const answer = isExhibit ? NO_ANSWER : stored;
  const outcome = outcomeOf(question, answer, attemptId);

  const change: QuestionView['change'] = (changed) =>
    changeAnswer(session, question, attemptId, changed);
  const check = (): void => change({ isChecked: true, luck: Math.random() });
  const isChecked = answer.isChecked && outcome.hasResponse && !outcome.isUnreadable;
  return {
    question,
    mode,
    attemptId,
    answer,
    outcome,
    isJudged: mode === 'review' || (mode === 'practice' && isChecked),
    isReview: mode === 'review' || answer.isRevealed || isExhibit,
    showsKey: showsKey || isExhibit,
    change,
    check: mode === 'practice' && !isExhibit && outcome.hasResponse ? check : undefined,
  };
}

function Card(props: QuestionProps & { readonly isAlwaysOpen?: boolean }): ReactNode {
  const { part, mode = 'practice', attemptId = PRACTICE, number, isAlwaysOpen } = props;
  const session = useSession();
  const isExhibit = use(IsExhibitContext);
  const hasSpotlight = useSessionState((state) => state.spotlight.includes(part.key));
  const view = useQuestionView(part, mode, attemptId);
  const inputs = inputsPart(part);

  const isPast = mode === 'review' || mode === 'summary';
  const isOpen = isAlwaysOpen || isPast || view.showsKey || hasSpotlight || view.answer.isUncovered;
  const kind = isSurvey(part.node) ? 'Survey' : 'Practice';
  const label = number
    ? `Question ${number}`
    : shortTitleOf(part.node, isExhibit ? 'Question' : kind);

  function uncover(): void {
    view.change({});
    requestView(session, { key: part.key, scroll: 'none', takesFocus: true });
  }

  return (
    <div className="question" role="group" aria-label={label} data-covered={!isOpen || undefined}>
      <div className="question-header">
        <span className="question-label">{label}</span>
        {isPast && <Status view={view} />}
        {!isOpen && (
          <Button variant="primary" className="lesson-button" onClick={uncover}>
            {mode === 'attempt' ? 'Start Question' : 'Try Question'}
          </Button>
        )}
      </div>
      {isOpen && (
        <>
          <div>
            <Blocks parts={part.children.filter((child) => child !== inputs)} />
          </div>
          {inputs && mode !== 'summary' && (
            <Drawn key={inputs.key} part={inputs}>
              {inputs.name === 'MCAssessment' ? (
                <Choices inputs={inputs} view={view} />
              ) : (
                <NumberField inputs={inputs} view={view} />
              )}
            </Drawn>
          )}
          {inputs && mode === 'practice' && !isExhibit && <PracticeControls view={view} />}
          {isPast && isUnreadableResponse(view.outcome) && (
            <p className="question-remark">
              Your answer could not be read as a number. {NUMBER_HELP}
            </p>
          )}
          {mode !== 'summary' && <Solution view={view} />}
        </>
      )}
    </div>
  );
}

function Status({ view }: { readonly view: QuestionView }): ReactNode {
  const { score } = view.outcome;
  if (score === null) {
    return (
      <span className="question-verdict">
        {isSurvey(view.question.node) ? 'Survey' : 'Not counted'}
      </span>
    );
  }
  const isCorrect = score === 100;
  const Icon = isCorrect ? Check : X;
  return (
    <span className="question-verdict" data-tone={isCorrect ? 'right' : 'wrong'}>
      <Icon size={16} aria-hidden /> {isCorrect ? 'Correct' : 'Incorrect'}
    </span>
  );
}
