import type { ReactNode } from 'react';
import { Block } from '../blocks/Block.tsx';
import { useSessionState } from '../context.ts';
import { partsNamed, type Part } from '../parts/parts.ts';
import type { QuestionView } from './Question.tsx';

interface FeedbackProps {
  readonly choice: Part;
  readonly view: QuestionView;
}

/** A choice's feedback: for the learner who chose it, or for the author who is writing it. */
export function Feedback({ choice, view }: FeedbackProps): ReactNode {
  const [feedback] = partsNamed(choice, 'MCFeedback', 'NumericFeedback');
  const hasSpotlight = useSessionState((state) => state.spotlight.includes(feedback?.key ?? 0));
  const isEarned = view.isJudged && view.outcome.choices.includes(choice.node);
  if (!feedback || !(isEarned || hasSpotlight || view.showsKey)) return null;
  return (
    <div className="question-feedback">
      <Block part={feedback} />
    </div>
  );
}
