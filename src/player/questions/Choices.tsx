import { useId, type ReactNode } from 'react';
import { wordOf } from '../../oboxml/model/attributes.ts';
import { instructionFor, isSurvey } from '../../oboxml/model/questions.ts';
import { choiceScore } from '../../oboxml/scoring/question.ts';
import { Blocks } from '../blocks/Block.tsx';
import { Drawn } from '../blocks/Drawn.tsx';
import { usePortion } from '../blocks/use-portion.tsx';
import { useSession } from '../context.ts';
import { partsOtherThan, type Part } from '../parts/parts.ts';
import { choicesInOrder } from '../session/answers.ts';
import { Feedback } from './Feedback.tsx';
import type { QuestionView } from './Question.tsx';

const CHOICE_WEIGHT = 5;

export interface InputsProps {
  readonly inputs: Part;
  readonly view: QuestionView;
}

interface Flag {
  readonly tone: 'right' | 'wrong' | 'key';
  readonly text: string;
}

function flagFor(choice: Part, isPicked: boolean, view: QuestionView): Flag | undefined {
  if (isSurvey(view.question.node)) return undefined;
  const isRight = choiceScore(choice.node) === 100;
  if (view.isReview && isPicked) {
    return isRight
      ? { tone: 'right', text: 'Your answer: correct' }
      : { tone: 'wrong', text: 'Your answer: incorrect' };
  }
  if (!isRight || !(view.isReview || view.showsKey)) return undefined;
  const isAlternative = view.isReview && view.outcome.score === 100;
  return { tone: 'key', text: isAlternative ? 'Also correct' : 'Correct answer' };
}

export function Choices({ inputs, view }: InputsProps): ReactNode {
  const { question, attemptId, outcome, isJudged, isReview } = view;
  const session = useSession();
  const name = useId();
  const ordered = choicesInOrder(session, inputs, attemptId);
  const [choices, more] = usePortion(ordered, (choice) => CHOICE_WEIGHT + choice.weight);
  const picksMany = wordOf(inputs.node, 'responseType') === 'pick-all';
  const picks = ordered.filter(({ node }) => outcome.choices.includes(node));
  const isWrong = isJudged && outcome.score !== null && outcome.score < 100;

  function toggle(choice: Part): void {
    const others = picksMany ? picks.filter((pick) => pick !== choice) : [];
    const chosen = picksMany && picks.includes(choice) ? others : [...others, choice];
    view.change({ picks: chosen.map(({ key }) => key), isChecked: false });
  }

  // Practice marks a single pick as it is judged. Marking many would give the answer away.
  function toneOf(isPicked: boolean): Flag['tone'] | undefined {
    if (!isPicked || !isJudged || outcome.score === null) return undefined;
    if (!isWrong) return 'right';
    return picksMany ? undefined : 'wrong';
  }

  return (
    <fieldset className="question-inputs">
      <legend className="question-instruction">{instructionFor(question.node, inputs.node)}</legend>
      {choices.map((choice) => {
        const isPicked = picks.includes(choice);
        const flag = flagFor(choice, isPicked, view);
        return (
          <Drawn key={choice.key} part={choice}>
            <label className="question-choice" data-tone={flag?.tone ?? toneOf(isPicked)}>
              <input
                type={picksMany ? 'checkbox' : 'radio'}
                name={name}
                checked={isPicked}
                disabled={isReview}
                onChange={() => toggle(choice)}
              />
              <div className="question-choice-text">
                <Blocks parts={partsOtherThan(choice, 'MCFeedback')} />
              </div>
              {flag && <span className="question-flag">{flag.text}</span>}
            </label>
            <Feedback choice={choice} view={view} />
          </Drawn>
        );
      })}
      {more}
      {picksMany && isWrong && (
        <p className="question-remark">
          You have missed a correct answer, or ticked one that is not correct.
        </p>
      )}
    </fieldset>
  );
}
