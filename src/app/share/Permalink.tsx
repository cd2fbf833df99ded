import { useEffect, useState, type ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import { isLocalAddress, LONG_LINK } from '../../permalink/address.ts';
import type { Shared } from '../../permalink/state.ts';
import { reportFailure } from '../store/notices.ts';
import { readSetting, writeSetting } from '../store/settings.ts';
import { filesWorker } from '../store/worker.ts';
import { Button } from '../../ui/Button.tsx';
import type { ReservedClipboard } from './clipboard.ts';
import { HostedAddress } from './HostedAddress.tsx';

const HOSTED_ADDRESS = 'hosted-address';

interface PermalinkProps {
  /** Memoised. Null while it is being worked out. */
  readonly shared: Shared | null;
  readonly clipboard: ReservedClipboard;
  /** The link may hold private data, so it is copied only when the user presses Copy. */
  readonly isPrivate?: boolean;
  /** What to offer in place of a link that is too long. */
  readonly file?: ReactNode;
  /** What follows the link, given whether that is too long or points to this machine. */
  readonly children?: (mayNotArrive: boolean) => ReactNode;
}

interface Outcome {
  readonly shared: Shared;
  readonly link: string | null;
  /** Why there is no link. */
  readonly reason?: string;
  readonly isCopied?: boolean;
}

function storedAddress(): string {
  const stored = readSetting(HOSTED_ADDRESS);
  return typeof stored === 'string' ? stored : '';
}

/** Makes the link and copies it, again whenever what it holds or points to changes. */
function useLink(props: PermalinkProps, base: string): [Outcome | null, () => void] {
  const { shared, clipboard, isPrivate } = props;
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  useEffect(() => {
    let isCurrent = true;
    async function make(state: Shared): Promise<void> {
      const { link, diagnostics } = await filesWorker.call('links', 'createLink', state, base);
      if (!isCurrent) return;
      // The one warning is that browsers will not open a link so long.
      const reason = diagnostics[0]?.message;
      if (link === null || reason) return setOutcome({ shared: state, link: null, reason });
      const isCopied = !isPrivate && (await clipboard.copy(link));
      if (isCurrent) setOutcome({ shared: state, link, isCopied });
    }
    if (shared) make(shared).catch(reportFailure);
    return () => void (isCurrent = false);
  }, [shared, base, clipboard, isPrivate]);

  async function copy(): Promise<void> {
    if (!outcome?.link) return;
    const isCopied = await clipboard.copy(outcome.link);
    setOutcome((latest) => (latest === outcome ? { ...outcome, isCopied } : latest));
  }
  return [outcome, () => void copy()];
}

/** Of a long link, the address at its start is the part that a person can read. */
function selectFromStart(field: HTMLInputElement): void {
  field.setSelectionRange(0, field.value.length, 'backward');
  field.scrollLeft = 0;
}

export function Permalink(props: PermalinkProps): ReactNode {
  const { shared, isPrivate, file, children } = props;
  const [hosted, setHosted] = useState(storedAddress);
  const base = hosted || location.origin + location.pathname;
  const [outcome, copy] = useLink(props, base);

  function changeHosted(address: string): void {
    writeSetting(HOSTED_ADDRESS, address);
    setHosted(address);
  }

  if (!outcome) return <p>Making the link…</p>;
  const address = <HostedAddress address={hosted} onChange={changeHosted} />;
  const isOutdated = outcome.shared !== shared;
  if (outcome.link === null && !isOutdated) {
    return (
      <>
        <p className="share-note">
          {outcome.reason} {file}
        </p>
        {hosted && address}
        {children?.(true)}
      </>
    );
  }

  // A capture's last link may hold what the user has just asked to leave out.
  const link = isOutdated && outcome.shared.kind === 'capture' ? '' : (outcome.link ?? '');
  const isLong = link.length > LONG_LINK;
  const isLocal = isLocalAddress(base);
  const advice = isPrivate ? 'Not copied yet.' : 'Select the link and copy it.';
  return (
    <>
      <div className="share-row">
        <input
          className="field share-link"
          aria-label="Permalink"
          readOnly
          autoFocus
          value={link}
          onFocus={({ target }) => selectFromStart(target)}
        />
        <Button variant="primary" disabled={isOutdated} onClick={copy}>
          Copy
        </Button>
      </div>
      <p role="status">
        {isOutdated ? (
          'Making the link…'
        ) : (
          <>
            <strong>{outcome.isCopied ? 'Copied.' : advice}</strong>{' '}
            <span className="muted">
              {counted(link.length, 'character')}. All of it is in the link itself: no server sees
              it, and anyone who has the link can read it.
            </span>
          </>
        )}
      </p>
      {isLong && (
        <p className="share-note">
          Some chat tools will cut a link of more than {counted(LONG_LINK, 'character')}. Sending
          the file is safer. {file}
        </p>
      )}
      {isLocal && (
        <p className="share-note">
          This link opens only where Draftwire runs at {base}. To reach others, give the address of
          a hosted Draftwire. {shared?.kind === 'capture' && !isLong && file}
        </p>
      )}
      {(hosted || isLocal) && address}
      {children?.(isLong || isLocal)}
    </>
  );
}
