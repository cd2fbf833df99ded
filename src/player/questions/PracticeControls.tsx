import { Check, Lightbulb, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { wordOf } from '../../oboxml/model/attributes.ts';
import { isSurvey } from '../../oboxml/model/questions.ts';
import { Button } from '../../ui/Button.tsx';
import { Block } from '../blocks/Block.tsx';
import { useSession, useSessionState } from '../context.ts';
import { inputsPart, NO_ANSWER } from '../session/answers.ts';
import { requestView } from '../session/session.ts';
import type { QuestionView } from './Question.tsx';
import { verdictFor } from './wording.ts';

interface QuestionViewProps {
  readonly view: QuestionView;
}

function offersReveal({ question, outcome, isJudged, isReview }: QuestionView): boolean {
  if (isSurvey(question.node) || isReview || (isJudged && outcome.score === 100)) return false;
  const isNumeric = inputsPart(question)?.name === 'NumericAssessment';
  const policy = wordOf(question.node, 'revealAnswer');
  const afterMistake = policy === 'when-incorrect' || (policy === 'default' && isNumeric);
  return policy === 'always' || (afterMistake && isJudged);
}

export function PracticeControls({ view }: QuestionViewProps): ReactNode {
  const { question, answer, outcome, isJudged, isReview } = view;
  const session = useSession();
  const survey = isSurvey(question.node);
  const [checkLabel, retryLabel] = survey
    ? ['Submit Response', 'Change Response']
    : ['Check Your Answer', 'Try Again'];
  const isDone = isJudged || isReview;
  const isWrong = outcome.score !== null && outcome.score < 100;
  const Icon = isWrong ? X : Check;
  const tone = isWrong ? 'wrong' : 'right';

  const plainVerdict = isWrong ? 'Incorrect' : 'Correct';
  const verdict = isReview ? plainVerdict : verdictFor(question.node, outcome.score, answer.luck);

  // Both buttons go away or are disabled once pressed, which would drop a keyboard user's place.
  function changeAndRefocus(change: Parameters<QuestionView['change']>[0]): void {
    view.change(change);
    requestView(session, { key: question.key, scroll: 'none', takesFocus: true });
  }

  const retry = (): void => changeAndRefocus({ ...NO_ANSWER, isUncovered: true });
  return (
    <div className="question-controls">
      <Button
        variant={isDone ? 'outlined' : 'primary'}
        className="lesson-button"
        disabled={!isDone && !view.check}
        onClick={isDone ? retry : view.check}
      >
        {isDone ? retryLabel : checkLabel}
      </Button>
      {offersReveal(view) && (
        <Button className="lesson-button" onClick={() => changeAndRefocus({ isRevealed: true })}>
          Reveal Answer
        </Button>
      )}
      <span className="question-verdict" aria-live="polite" data-tone={survey ? undefined : tone}>
        {isJudged && (
          <>
            <Icon size={16} aria-hidden /> {verdict}
          </>
        )}
      </span>
    </div>
  );
}

export function Solution({ view }: QuestionViewProps): ReactNode {
  const { solution, node } = view.question;
  const [isOpen, setOpen] = useState(false);
  const hasSpotlight = useSessionState((state) => state.spotlight.includes(solution?.key ?? 0));
  const isForAuthor = hasSpotlight || view.showsKey;
  const isOffered = !isSurvey(node) && (view.isJudged || view.isReview);
  if (isOpen && !isOffered) setOpen(false);
  if (!solution || !(isOffered || isForAuthor)) return null;

  return (
    <div className="question-solution">
      {isForAuthor ? (
        <span className="question-label">Solution</span>
      ) : (
        <Button icon={Lightbulb} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Hide Solution' : 'Show Solution'}
        </Button>
      )}
      {(isOpen || isForAuthor) && <Block part={solution} />}
    </div>
  );
}
