// One line above the bytes, whenever they are not simply those of the input.
import type { ReactNode } from 'react';
import { toHex } from '../../../capture/bytes/write.ts';
import {
  LONGEST_EDITABLE_INPUT,
  type CaptureSummary,
  type EncodedXml,
} from '../../../capture/inspect/models.ts';
import { Button } from '../../../ui/Button.tsx';
import { formatSize } from '../../ui/quantities.ts';
import { captureInspection } from '../capture-inspection.ts';
import { discardEdit, openXml, replaceCapture, useCapture } from '../capture.ts';
import { useChoices } from '../views/use-choices.ts';

const MOST_OFFERS = 3;
const XML_START = /^\s*<(?!Buffer )[?!a-z]/i;

interface BannerProps {
  readonly text: string;
  readonly isWarning?: boolean;
  readonly children?: ReactNode;
}

function Banner({ text, isWarning, children }: BannerProps): ReactNode {
  return (
    <div className="inspect-banner" data-stale={isWarning || undefined}>
      <span>{text}</span>
      {children}
    </div>
  );
}

export function Banners(): ReactNode {
  const { input, name, editedXml, header } = useCapture();
  const summary = captureInspection.useStore((state) => state.summary);
  const isBusy = captureInspection.useStore((state) => state.isBusy);

  if (!summary) {
    return isBusy && input.length > 0 && <Banner text={`Reading ${formatSize(input.length)}…`} />;
  }
  if (editedXml !== undefined) return <EditBanner summary={summary} />;
  if (header === false) {
    return (
      <Banner text="Read as a body without a header.">
        <Button onClick={() => useCapture.setState({ header: undefined })}>Expect a header</Button>
      </Banner>
    );
  }
  if (summary.headerless) return <HeaderlessOffer fitting={summary.headerless} />;
  if (summary.message || summary.problems.length === 0 || input.length === 0) return null;
  if (typeof input !== 'string' || !XML_START.test(input)) {
    return <Banner text="No message could be read. Problems says why." isWarning />;
  }
  return (
    <Banner text="This looks like XML, not like bytes.">
      <Button onClick={() => openXml(input, name)}>Encode it</Button>
    </Banner>
  );
}

function keepAsInput({ bytes, ...needed }: EncodedXml): void {
  const { language = needed.language, codepages, view } = useCapture.getState();
  const input = bytes.length * 3 <= LONGEST_EDITABLE_INPUT ? toHex(bytes) : bytes;
  const next = { ...needed, input, language, codepages, view, isWritten: true };
  replaceCapture(next, 'The new bytes are now the input.');
}

function EditBanner({ summary }: { readonly summary: CaptureSummary }): ReactNode {
  const { isStale, encoded, size } = summary;
  const staleText = `The XML has an error, so ${size > 0 ? 'these bytes are stale' : 'it has no bytes yet'}.`;
  return (
    <Banner
      text={isStale ? staleText : 'These are the bytes of your edited XML.'}
      isWarning={isStale}
    >
      <Button disabled={!encoded || isStale} onClick={() => encoded && keepAsInput(encoded)}>
        Use as input
      </Button>
      <Button onClick={discardEdit}>Discard edits</Button>
    </Banner>
  );
}

function HeaderlessOffer({ fitting }: { readonly fitting: readonly string[] }): ReactNode {
  const { language: chosen, codepages } = useCapture();
  const { languages } = useChoices();
  const ids = chosen ? [chosen] : fitting.slice(0, MOST_OFFERS);
  const offers = codepages?.trim()
    ? [{ id: undefined, title: 'your code pages' }]
    : ids.flatMap((id) => languages.find((language) => language.id === id) ?? []);
  return (
    <Banner text="This may be a body without its header." isWarning>
      {offers.map(({ id, title }) => (
        <Button key={title} onClick={() => useCapture.setState({ language: id, header: false })}>
          Read it in {title}
        </Button>
      ))}
    </Banner>
  );
}
