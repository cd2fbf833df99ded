import { Fragment, useCallback, type ReactNode } from 'react';
import { counted } from '../../../base/wording.ts';
import type { Difference } from '../../../capture/compare/compare.ts';
import type { Comparison } from '../../../capture/inspect/models.ts';
import { Button } from '../../../ui/Button.tsx';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { useViewState } from '../view-state.ts';
import { useAnswer } from './use-answer.ts';
import './compare-view.css';

/** How the shown message differs from another of the capture, or from a pasted one. */
export function CompareView(): ReactNode {
  const { comparesWithPasted, otherNumber, pasted } = useViewState();
  const { conversation, message } = inspection.useStore(({ summary }) => summary) ?? {};
  const revision = inspection.useStore((state) => state.revision);
  const isPasted = comparesWithPasted || !conversation;
  const number = otherNumber === '' ? message?.counterpart : Number(otherNumber);
  const other = isPasted ? pasted.trim() || undefined : number;

  // The title comes back with the answer, so that it never stands over an older one.
  const shownTitle = conversation ? `message ${message?.number}` : 'this message';
  const title = `${isPasted ? 'the pasted message' : `message ${number}`} to ${shownTitle}`;
  const ask = useCallback(async () => {
    const comparison =
      other === undefined ? undefined : await inspection.askPatiently('compare', other);
    return comparison && { comparison, title };
  }, [other, title]);
  const answer = useAnswer(ask, revision);

  return (
    <>
      {conversation && (
        <div className="compare-choice" role="group" aria-label="Compare with">
          With
          <Button
            aria-pressed={!isPasted}
            onClick={() => useViewState.setState({ comparesWithPasted: false })}
          >
            message
          </Button>
          <input
            className="field"
            type="number"
            min={1}
            max={conversation.rows}
            aria-label="Number of the other message"
            placeholder={String(message?.counterpart ?? '')}
            value={otherNumber}
            onChange={({ target }) =>
              useViewState.setState({ otherNumber: target.value, comparesWithPasted: false })
            }
          />
          <Button
            aria-pressed={isPasted}
            onClick={() => useViewState.setState({ comparesWithPasted: true })}
          >
            a pasted one
          </Button>
        </div>
      )}
      {isPasted && (
        <textarea
          className="inspect-text compare-text"
          aria-label="Message to compare with"
          placeholder="Paste the message to compare with: its bytes in any form, or its XML."
          value={pasted}
          onChange={({ target }) => useViewState.setState({ pasted: target.value })}
          spellCheck={false}
          autoCapitalize="off"
        />
      )}
      {answer && <Differences {...answer} />}
    </>
  );
}

interface DifferencesProps {
  readonly comparison: Comparison;
  readonly title: string;
}

function Differences({ comparison, title }: DifferencesProps): ReactNode {
  const { differences, total, caveats, isCompared } = comparison;
  const verdict = `${total === 0 ? 'No differences' : counted(total, 'difference')} from ${title}.`;
  const cut = total > differences.length ? [`The first ${differences.length} are listed.`] : [];
  return (
    <div className="compare-result">
      <p role="status">
        {isCompared && <strong>{verdict}</strong>} {[...caveats, ...cut].join(' ')}
      </p>
      {total > 0 && (
        <ul aria-label="Differences">
          {differences.map((difference, index) => (
            <DifferenceItem key={index} difference={difference} />
          ))}
        </ul>
      )}
    </div>
  );
}

function DifferenceItem({ difference }: { readonly difference: Difference }): ReactNode {
  const { kind, path, before, after, offset } = difference;
  const show = (value: string | undefined): string | undefined =>
    value || (kind === 'changed' ? '(empty)' : undefined);
  return (
    <li>
      <button
        type="button"
        className="difference"
        data-kind={kind}
        onClick={() => inspection.select(offset, 'command')}
      >
        <span className="difference-kind">{kind} </span>
        <span>
          <span className="difference-path">
            {path.split(/(?=\/)/).map((step, index) => (
              <Fragment key={index}>
                {step}
                <wbr />
              </Fragment>
            ))}
          </span>{' '}
          {show(before) && <del>{show(before)}</del>}
          {kind === 'changed' && ' → '}
          {show(after) && <ins>{show(after)}</ins>}
        </span>
      </button>
    </li>
  );
}
