import { useEffect, useId, useState, type ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import { isLocalAddress, LONG_LINK } from '../../permalink/address.ts';
import type { Shared, SharedModule } from '../../permalink/state.ts';
import { downloadShared } from '../documents/downloads.ts';
import { currentCapture } from '../inspector/capture.ts';
import { useDocuments } from '../store/documents.ts';
import { useLayout } from '../store/layout.ts';
import { reportFailure } from '../store/notices.ts';
import { readSetting, writeSetting } from '../store/settings.ts';
import { sourceString } from '../store/source.ts';
import { filesWorker } from '../store/worker.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { writeClipboard } from '../ui/export.ts';
import { HostedAddress } from './HostedAddress.tsx';
import { ModuleNotes } from './ModuleNotes.tsx';
import './share.css';

const HOSTED_ADDRESS = 'hosted-address';

type ModuleView = NonNullable<SharedModule['view']>;

const VIEWS: Record<ModuleView, string> = {
  json: 'The editor, with the JSON',
  preview: 'The editor, with the preview',
  lesson: 'The lesson alone, for learners',
};

type Outcome = { link: string; isCopied: boolean } | { link: null; reason: string };

function whatIsShown(): Shared {
  const { workspace, output } = useLayout.getState();
  if (workspace === 'inspect') return currentCapture();
  const { name } = useDocuments.getState();
  return { kind: 'module', source: sourceString(), name, view: output };
}

function storedAddress(): string {
  const stored = readSetting(HOSTED_ADDRESS);
  return typeof stored === 'string' ? stored : '';
}

/** Makes the link and copies it, again whenever what it holds or points to changes. */
function useLink(shared: Shared, base: string): [Outcome | null, () => void] {
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  useEffect(() => {
    let isCurrent = true;
    async function make(): Promise<void> {
      const { link, diagnostics } = await filesWorker.call('links', 'createLink', shared, base);
      if (!isCurrent) return;
      if (link === null) setOutcome({ link, reason: diagnostics[0]?.message ?? '' });
      else setOutcome({ link, isCopied: await writeClipboard(link) });
    }
    make().catch(reportFailure);
    return () => void (isCurrent = false);
  }, [shared, base]);

  async function copy(): Promise<void> {
    if (outcome?.link) setOutcome({ ...outcome, isCopied: await writeClipboard(outcome.link) });
  }
  return [outcome, () => void copy()];
}

/** Of a long link, the address at its start is the part that a person can read. */
function selectFromStart(field: HTMLInputElement): void {
  field.setSelectionRange(0, field.value.length, 'backward');
  field.scrollLeft = 0;
}

export function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [shared, setShared] = useState(whatIsShown);
  const [hosted, setHosted] = useState(storedAddress);
  const base = hosted || location.origin + location.pathname;
  const [outcome, copy] = useLink(shared, base);
  const viewId = useId();

  function changeHosted(address: string): void {
    writeSetting(HOSTED_ADDRESS, address);
    setHosted(address);
  }

  const title = `A link to this ${shared.kind}`;
  if (!outcome) {
    return (
      <Dialog title={title} onClose={onClose}>
        <p>Making the link…</p>
      </Dialog>
    );
  }

  const fileButton = (
    <Button variant="outlined" onClick={() => downloadShared(shared)}>
      Download the file
    </Button>
  );
  const mayNotArrive = (outcome.link?.length ?? Infinity) > LONG_LINK || isLocalAddress(base);
  const moduleNotes = shared.kind === 'module' && (
    <ModuleNotes isLesson={shared.view === 'lesson'} {...{ mayNotArrive, onClose }} />
  );
  if (outcome.link === null) {
    return (
      <Dialog title={title} onClose={onClose}>
        <p className="share-note">
          {outcome.reason} {fileButton}
        </p>
        {hosted && <HostedAddress address={hosted} onChange={changeHosted} />}
        {moduleNotes}
      </Dialog>
    );
  }

  const { link, isCopied } = outcome;
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="share-row">
        <input
          className="field share-link"
          aria-label="Permalink"
          readOnly
          autoFocus
          value={link}
          onFocus={({ target }) => selectFromStart(target)}
        />
        <Button variant="primary" onClick={copy}>
          Copy
        </Button>
      </div>
      <p role="status">
        <strong>{isCopied ? 'Copied.' : 'Select the link and copy it.'}</strong>{' '}
        <span className="muted">
          {counted(link.length, 'character')}. The whole {shared.kind} is in the link itself: no
          server sees it, and anyone who has the link can read it.
        </span>
      </p>
      {link.length > LONG_LINK && (
        <p className="share-note">
          Some chat tools will cut a link of more than {counted(LONG_LINK, 'character')}. Sending
          the file is safer. {fileButton}
        </p>
      )}
      {isLocalAddress(base) && (
        <p className="share-note">
          This link opens only where Draftwire runs at {base}. To reach others, give the address of
          a hosted Draftwire.
        </p>
      )}
      {(hosted || isLocalAddress(base)) && (
        <HostedAddress address={hosted} onChange={changeHosted} />
      )}
      {shared.kind === 'module' && (
        <div className="share-row">
          <label htmlFor={viewId}>Opens as</label>
          <select
            id={viewId}
            className="field"
            value={shared.view}
            onChange={(event) => setShared({ ...shared, view: event.target.value as ModuleView })}
          >
            {Object.entries(VIEWS).map(([view, label]) => (
              <option key={view} value={view}>
                {label}
              </option>
            ))}
          </select>
        </div>
      )}
      {moduleNotes}
    </Dialog>
  );
}
