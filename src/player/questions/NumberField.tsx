import { useId, type ReactNode } from 'react';
import { shorten } from '../../base/wording.ts';
import { describeRule, instructionFor, isSurvey, unitsOf } from '../../oboxml/model/questions.ts';
import { parseNumericResponse } from '../../oboxml/scoring/numeric-answer.ts';
import { choiceScore } from '../../oboxml/scoring/question.ts';
import { Drawn } from '../blocks/Drawn.tsx';
import { StyledText } from '../blocks/StyledText.tsx';
import { usePortion } from '../blocks/use-portion.tsx';
import { MAX_LABEL, shortTextOf } from '../parts/limits.ts';
import { partsNamed, type Part } from '../parts/parts.ts';
import { isUnreadableResponse } from '../session/answers.ts';
import type { InputsProps } from './Choices.tsx';
import { Feedback } from './Feedback.tsx';
import { NUMBER_HELP } from './wording.ts';

const CHOICE_WEIGHT = 5;

const ruleOf = (choice: Part): Part | undefined => partsNamed(choice, 'NumericAnswer')[0];

export function NumberField({ inputs, view }: InputsProps): ReactNode {
  const { question, answer, outcome, isJudged, isReview, showsKey } = view;
  const id = useId();
  const allChoices = partsNamed(inputs, 'NumericChoice');
  const match = allChoices.find(({ node }) => isJudged && outcome.choices.includes(node));
  // The feedback on a response belongs right under it, not under some other answer.
  const ordered = match ? [match, ...allChoices.filter((other) => other !== match)] : allChoices;
  const [choices, more] = usePortion(ordered, (choice) => CHOICE_WEIGHT + choice.weight);
  const unitsItem = unitsOf(inputs.node);
  const units = unitsItem && <StyledText item={unitsItem} />;

  const isScored = !isSurvey(question.node);
  const isCorrect = outcome.score === 100;
  const matchedRule = match && ruleOf(match);
  // An attempt has no check, so it says so at once, unless one more digit would do, as after `1/`.
  const isDue =
    view.mode === 'attempt' ? !parseNumericResponse(`${answer.text}1`).ok : answer.isChecked;
  const needsNumber = isUnreadableResponse(outcome) && isDue && !isReview;
  const listsAnswers = isScored && (showsKey || (isReview && !isCorrect));
  const tone = isCorrect ? 'right' : 'wrong';

  return (
    <div className="question-inputs">
      <label className="question-instruction" htmlFor={id}>
        {instructionFor(question.node, inputs.node)}
      </label>
      <div className="question-number" data-tone={isJudged && isScored ? tone : undefined}>
        <input
          id={id}
          className="field"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={answer.text}
          disabled={isReview}
          aria-invalid={needsNumber}
          aria-describedby={`${id}-units ${id}-remark`}
          onChange={({ target }) => view.change({ text: target.value, isChecked: false })}
          onKeyDown={({ key }) => key === 'Enter' && view.check?.()}
        />
        <span id={`${id}-units`}>{units}</span>
      </div>
      <p id={`${id}-remark`} className="question-remark" aria-live="polite">
        {needsNumber && NUMBER_HELP}
        {isCorrect && outcome.isInexact && matchedRule && (
          <>
            The exact answer is {shortTextOf(matchedRule.node, 'answer')} {units}
          </>
        )}
      </p>
      {choices.map((choice) => {
        const rule = ruleOf(choice);
        const score = choiceScore(choice.node);
        return (
          <Drawn key={choice.key} part={choice}>
            {rule && listsAnswers && (score === 100 || showsKey) && (
              <Drawn part={rule}>
                <p className="question-choice" data-tone={score === 100 ? 'key' : undefined}>
                  <span className="question-choice-text">
                    {shorten(describeRule(rule.node), MAX_LABEL)} {units}
                  </span>
                  <span className="question-flag">
                    {score === 100 ? 'Correct answer' : `Scores ${score}`}
                  </span>
                </p>
              </Drawn>
            )}
            <Feedback choice={choice} view={view} />
          </Drawn>
        );
      })}
      {more}
    </div>
  );
}
