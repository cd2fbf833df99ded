import { Plus, X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import { variablesOf } from '../../oboxml/model/attempts.ts';
import { gradeAttempts, type AttemptResult } from '../../oboxml/scoring/grade.ts';
import { parseNumericResponse } from '../../oboxml/scoring/numeric-answer.ts';
import { readRubric } from '../../oboxml/scoring/rubric.ts';
import { findScorePage } from '../../oboxml/scoring/score-pages.ts';
import { Arithmetic, NoScorePage, PassMark } from '../../player/assessment/Results.tsx';
import { preciseScore, shownScore } from '../../player/assessment/wording.ts';
import type { BlockProps } from '../../player/blocks/Block.tsx';
import { useSessionState, VariablesContext } from '../../player/context.ts';
import type { Place } from '../../player/parts/places.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { CoverageBar } from './CoverageBar.tsx';
import { Exhibit } from './Exhibit.tsx';
import './simulator.css';

const FIRST_SCORE = '80';

/** Shows an author what any run of attempt scores leads to. */
export function Simulator({ assessments }: { readonly assessments: readonly Place[] }): ReactNode {
  const currentKey = useSessionState((state) => state.place?.part.key);
  const [chosenKey, setChosenKey] = useState(currentKey);
  const chosen = assessments.find(({ part }) => part.key === chosenKey) ?? assessments[0];
  if (!chosen) return null;

  return (
    <div className="simulator lesson" role="group" aria-label="Score simulator">
      <div className="simulator-heading">
        <h2>Score simulator</h2>
        {assessments.length === 1 ? (
          <span className="muted">{chosen.title}</span>
        ) : (
          <select
            className="field"
            aria-label="Assessment"
            value={chosen.part.key}
            onChange={({ target }) => setChosenKey(Number(target.value))}
          >
            {assessments.map(({ part, title }) => (
              <option key={part.key} value={part.key}>
                {title}
              </option>
            ))}
          </select>
        )}
      </div>
      <Simulation part={chosen.part} />
    </div>
  );
}

/** A fraction is welcome, because 9 right out of 13 is 900/13. */
function readScore(text: string): number | undefined {
  const parsed = parseNumericResponse(text);
  if (!parsed.ok) return undefined;
  const score = parsed.value.value.toNumber();
  return score >= 0 && score <= 100 ? score : undefined;
}

function Simulation({ part }: BlockProps): ReactNode {
  const [allTexts, setTexts] = useState([FIRST_SCORE]);
  const rubric = readRubric(part.node);
  const texts = allTexts.slice(0, rubric.attempts);

  // An attempt's result depends on its number, so grading stops at the first score that is missing.
  const read = texts.map(readScore);
  const end = read.includes(undefined) ? read.indexOf(undefined) : read.length;
  const scores = read.slice(0, end).filter((score) => score !== undefined);
  const { results, recorded } = gradeAttempts(rubric, scores);
  const pageIndex = scores.length > 0 ? findScorePage(part.node, recorded) : undefined;
  const page = part.scorePages[pageIndex ?? -1];

  return (
    <>
      <ol className="simulator-attempts">
        {texts.map((text, index) => (
          <AttemptRow
            key={index}
            part={part}
            number={index + 1}
            text={text}
            result={results[index]}
            onChange={(changed) => setTexts(texts.with(index, changed))}
            onRemove={texts.length > 1 ? () => setTexts(texts.toSpliced(index, 1)) : undefined}
          />
        ))}
      </ol>
      <div className="simulator-total">
        <Button
          icon={Plus}
          data-repeats
          variant="outlined"
          disabled={texts.length >= rubric.attempts}
          onClick={() => setTexts([...texts, texts.at(-1) ?? FIRST_SCORE])}
        >
          Add attempt
        </Button>
        <span className="muted">
          {rubric.attempts < Infinity
            ? `${counted(rubric.attempts, 'attempt')} allowed`
            : 'No limit'}
        </span>
        <output aria-label="Recorded score">
          {scores.length > 0 && (
            <>
              Recorded: <strong>{recorded === null ? 'no score' : preciseScore(recorded)}</strong>,
              shown as {shownScore(recorded)}
            </>
          )}
        </output>
      </div>

      <h3>Score pages</h3>
      <CoverageBar part={part} recorded={recorded} current={pageIndex} />
      {scores.length > 0 && !page && <NoScorePage recorded={recorded} />}
      {page && (
        <VariablesContext value={variablesOf(part.node, scores.length)}>
          <Exhibit title="The page that this learner gets" parts={[page]} />
        </VariablesContext>
      )}
    </>
  );
}

interface AttemptRowProps extends BlockProps {
  readonly number: number;
  readonly text: string;
  readonly result: AttemptResult | undefined;
  readonly onChange: (text: string) => void;
  readonly onRemove: (() => void) | undefined;
}

function AttemptRow({
  part,
  number,
  text,
  result,
  onChange,
  onRemove,
}: AttemptRowProps): ReactNode {
  const id = useId();
  const score = readScore(text);
  return (
    <li>
      <div className="simulator-inputs">
        <label htmlFor={id}>Attempt {number}</label>
        <input
          id={id}
          className="field"
          autoComplete="off"
          value={text}
          aria-invalid={score === undefined}
          onChange={({ target }) => onChange(target.value)}
        />
        <input
          type="range"
          aria-label={`Slide score ${number}`}
          value={score ?? 0}
          onChange={({ target }) => onChange(target.value)}
        />
        <IconButton
          icon={X}
          label={`Remove score ${number}`}
          disabled={!onRemove}
          onClick={onRemove}
        />
      </div>
      {score === undefined && (
        <p className="severity-error">Enter a score from 0 to 100, such as 75, 69.5 or 900/13.</p>
      )}
      {result && (
        <div className="simulator-result">
          <Arithmetic part={part} result={result} />
          <PassMark part={part} result={result} />
          <strong>{result.result === null ? 'No score' : preciseScore(result.result)}</strong>
        </div>
      )}
    </li>
  );
}
