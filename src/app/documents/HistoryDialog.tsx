import { useEffect, useState, type ReactNode } from 'react';
import { editBetween } from '../../base/text-difference.ts';
import { counted } from '../../base/wording.ts';
import { useDocuments } from '../store/documents.ts';
import { reportFailure } from '../store/notices.ts';
import { sourceString } from '../store/source.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { formatTime } from '../ui/quantities.ts';
import { createDocument, restoreVersion } from './actions.ts';
import { heldDocument } from './open-documents.ts';
import { readVersions } from './storage/database.ts';
import type { VersionRecord } from './storage/records.ts';

/** Characters shown on each side of the place where a version starts to differ. */
const EXCERPT_REACH = 30_000;

function scrollToMark(mark: HTMLElement | null): void {
  mark?.scrollIntoView({ block: 'nearest' });
}

/** A version's text, with the stretch marked in which it differs from the editor's. */
function VersionText({ source }: { readonly source: string }): ReactNode {
  const { from, to, insert } = editBetween(source, sourceString());
  const isSame = from === to && insert === '';
  const differsFrom = isSame ? 0 : from;
  const start = Math.max(0, differsFrom - EXCERPT_REACH);
  const end = Math.min(source.length, differsFrom + EXCERPT_REACH);
  const differsTo = isSame ? 0 : Math.min(to, end);

  return (
    <pre className="version-text" role="group" aria-label="Text of this version" tabIndex={0}>
      {start > 0 && '…'}
      {source.slice(start, differsFrom)}
      {!isSame && <mark ref={scrollToMark}>{source.slice(differsFrom, differsTo)}</mark>}
      {source.slice(differsTo, end)}
      {end < source.length && '…'}
    </pre>
  );
}

async function loadVersions(id: string): Promise<VersionRecord[]> {
  await heldDocument(id)?.flush();
  return (await readVersions(id)).toReversed();
}

export function HistoryDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { id, name } = useDocuments();
  const [versions, setVersions] = useState<VersionRecord[] | 'loading' | 'failed'>('loading');
  const [index, setIndex] = useState(0);

  useEffect(() => {
    loadVersions(id).then(setVersions, () => setVersions('failed'));
  }, [id]);

  const title = `History of “${name}”`;
  if (versions === 'loading') return null;
  const chosen = versions === 'failed' ? undefined : versions[index];
  if (versions === 'failed' || !chosen) {
    return (
      <Dialog title={title} onClose={onClose}>
        <p>
          {versions === 'failed'
            ? "The history cannot be read: this browser's storage is blocked or failing."
            : 'There is no earlier version yet. One is kept every two minutes as you write, ' +
              'before you delete a lot at once, and when you press Ctrl+S or ⌘S.'}
        </p>
      </Dialog>
    );
  }

  const { source, savedAt } = chosen;
  function restore(): void {
    restoreVersion(source).catch(reportFailure);
    onClose();
  }
  function openCopy(): void {
    createDocument(`${name} (${formatTime(savedAt)})`, source);
    onClose();
  }

  return (
    <Dialog title={title} isWide onClose={onClose}>
      <div className="history">
        <select
          className="field version-list"
          aria-label="Versions"
          size={8}
          value={index}
          onChange={(event) => setIndex(Number(event.target.value))}
        >
          {versions.map((version, position) => (
            <option key={version.savedAt} value={position}>
              {formatTime(version.savedAt)} · {counted(version.source.length, 'character')}
            </option>
          ))}
        </select>
        <VersionText key={savedAt} source={source} />
      </div>
      <p className="muted">
        The mark shows where this version differs. Restoring keeps the present text in the history.
      </p>
      <div className="dialog-actions">
        <Button variant="outlined" onClick={openCopy}>
          Open as a copy
        </Button>
        <Button variant="primary" onClick={restore}>
          Restore
        </Button>
      </div>
    </Dialog>
  );
}
