import type { ReactNode } from 'react';
import type { Severity } from '../../base/diagnostic.ts';
import { counted } from '../../base/wording.ts';
import { useDocuments, type SaveState } from '../store/documents.ts';
import { useResults } from '../store/results.ts';
import { formatSize } from '../ui/quantities.ts';

const SAVE_STATES: Record<SaveState, string> = {
  saved: 'saved',
  saving: 'saving…',
  failed: 'not saved',
};

function useCount(severity: Severity): number {
  return useResults(
    ({ diagnostics }) => diagnostics.filter((problem) => problem.severity === severity).length,
  );
}

function Count({ total, of }: { readonly total: number; readonly of: Severity }): ReactNode {
  return <span className={total > 0 ? `severity-${of}` : undefined}>{counted(total, of)}</span>;
}

/** Unknown is not zero, so there are counts only of a text that has been checked. */
function Verdict(): ReactNode {
  const checks = useResults((results) => results.checks);
  const errors = useCount('error');
  const warnings = useCount('warning');
  if (checks === 'running') return <span>checking…</span>;
  if (checks === 'failed') return <span className="severity-error">not checked</span>;
  return (
    <span>
      <Count total={errors} of="error" /> · <Count total={warnings} of="warning" />
    </span>
  );
}

function describeSizes(sizes: Record<string, number | null>): string {
  return Object.entries(sizes)
    .flatMap(([form, size]) => (size === null ? [] : [`${formatSize(size)} as ${form}`]))
    .join(' · ');
}

export function StatusBar(): ReactNode {
  const saveState = useDocuments((state) => state.saveState);
  const sizes = useResults(({ xmlSize, jsonSize, wbxmlSize, isStale }) =>
    describeSizes(isStale ? { XML: xmlSize } : { XML: xmlSize, JSON: jsonSize, WBXML: wbxmlSize }),
  );

  return (
    <div className="status-bar">
      <Verdict />
      <span className="status-sizes">
        {/* One element for each, so that those which do not fit are left out whole. */}
        {sizes.split(/(?= · )/).map((size, index) => (
          <span key={index}>{size}</span>
        ))}
      </span>
      <span className={saveState === 'failed' ? 'severity-error' : undefined}>
        {SAVE_STATES[saveState]}
      </span>
    </div>
  );
}
