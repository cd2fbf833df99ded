import { useCallback, useId, useMemo, useState, type ReactNode } from 'react';
import { grouped } from '../../base/wording.ts';
import type { CaptureSummary, CopyToShare } from '../../capture/inspect/models.ts';
import type { Capture } from '../../permalink/state.ts';
import { captureInspection as inspection } from '../inspector/capture-inspection.ts';
import { useCapture } from '../inspector/capture.ts';
import { useAnswer } from '../inspector/views/use-answer.ts';
import { Button } from '../../ui/Button.tsx';
import { download, fileName } from '../ui/export.ts';
import type { ReservedClipboard } from './clipboard.ts';
import { Permalink } from './Permalink.tsx';
import { captureToShare, describeLeftOut, extensionOf } from './shared-capture.ts';

/** The whole of a capture with more messages than this would seldom fit in a link. */
const MOST_FOR_A_LINK = 2000;

interface CaptureShareProps {
  readonly clipboard: ReservedClipboard;
}

const askSummary = (): Promise<CaptureSummary | null> => inspection.settled();

export function CaptureShare({ clipboard }: CaptureShareProps): ReactNode {
  const summary = useAnswer(askSummary, null);
  const [acceptsStale, acceptStale] = useState(false);
  if (!summary) return <p>Waiting for the capture to be read…</p>;
  if (!summary.isStale || acceptsStale) return <Choices summary={summary} clipboard={clipboard} />;
  return (
    <p className="share-note">
      The XML has an error, so a link cannot hold it as it stands.
      {summary.size > 0 && (
        <Button variant="outlined" onClick={() => acceptStale(true)}>
          Share the last good version
        </Button>
      )}
    </p>
  );
}

function Choices({
  summary,
  clipboard,
}: CaptureShareProps & { readonly summary: CaptureSummary }): ReactNode {
  const [state] = useState(useCapture.getState);
  const isEdited = state.encoded !== undefined;
  const rows = isEdited ? undefined : summary.conversation?.rows;
  const [isWhole, setWhole] = useState((rows ?? 0) <= MOST_FOR_A_LINK);
  const [wantsRedacted, setRedacted] = useState(true);

  const ask = useCallback(async () => {
    const copy = await inspection.askPatiently('copyToShare', isWhole);
    return copy && { ...copy, isWhole };
  }, [isWhole]);
  const copy = useAnswer(ask, null);

  const hasMessages = summary.message !== undefined || isEdited;
  const isUnread = !hasMessages && state.input.length > 0;
  const mayBePrivate = hasMessages && !copy?.isHarmless;
  const isRedacted = wantsRedacted && mayBePrivate;
  const shared = useMemo(
    () => (copy?.isWhole === isWhole ? captureToShare(state, copy, isRedacted) : null),
    [state, copy, isWhole, isRedacted],
  );
  if (!copy) return <p>Looking for private data…</p>;

  const container = shared?.input === state.input ? summary.container : undefined;
  return (
    <>
      <p>
        {isUnread
          ? 'No message could be read, so this input is not checked for private data.'
          : describeFound(copy)}
      </p>
      {mayBePrivate && (
        <Choice
          legend="Send"
          options={['A redacted copy', 'The original']}
          isFirst={wantsRedacted}
          onChange={setRedacted}
        />
      )}
      {rows !== undefined && (
        <Choice
          legend="Of"
          options={[`All ${grouped(rows)} messages`, 'The selected exchange']}
          isFirst={isWhole}
          onChange={setWhole}
        />
      )}
      {isEdited && summary.conversation && (
        <p>The link holds only the message that you have edited.</p>
      )}
      {Boolean(state.otherEdits?.size) && <p>Your edits of other messages are not in the link.</p>}
      {isRedacted && <RedactedCopy copy={copy} />}
      <Permalink
        shared={shared}
        clipboard={clipboard}
        isPrivate={(mayBePrivate || isUnread) && !isRedacted}
        file={shared && <FileOffer shared={shared} container={container} />}
      />
    </>
  );
}

function describeFound({ found, isHarmless }: CopyToShare): ReactNode {
  if (isHarmless) return 'No private data was found.';
  if (!found) return 'No private value was found, but the original holds more than its values.';
  return (
    <>
      <strong>Private data found:</strong> {found}.
    </>
  );
}

interface ChoiceProps {
  readonly legend: string;
  readonly options: readonly [string, string];
  readonly isFirst: boolean;
  readonly onChange: (isFirst: boolean) => void;
}

function Choice({ legend, options, isFirst, onChange }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <div className="share-choice" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{legend}</span>
      {options.map((label, index) => (
        <label key={index}>
          <input
            type="radio"
            name={id}
            checked={isFirst === (index === 0)}
            onChange={() => onChange(index === 0)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

function RedactedCopy({ copy: { preview } }: { readonly copy: CopyToShare }): ReactNode {
  return (
    <details className="share-preview">
      <summary>Look at the redacted copy</summary>
      <pre role="group" aria-label="The redacted copy" tabIndex={0}>
        {preview.text}
        {!preview.isWhole && '…\n\nThis is only its start. Open the link to see all of it.'}
      </pre>
    </details>
  );
}

interface FileOfferProps {
  readonly shared: Capture;
  readonly container: string | undefined;
}

function FileOffer({ shared, container }: FileOfferProps): ReactNode {
  const { name = 'capture', input, codepages } = shared;
  return (
    <>
      {describeLeftOut(shared)}
      <span className="share-files">
        <Button
          variant="outlined"
          onClick={() => download(fileName(name, extensionOf(shared, container)), input)}
        >
          Download the file
        </Button>
        {codepages?.trim() && (
          <Button
            variant="outlined"
            onClick={() => download(fileName(`${name}-code-pages`, 'json'), codepages)}
          >
            Download the code pages
          </Button>
        )}
      </span>
    </>
  );
}
