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

function ProblemCount({ severity }: { readonly severity: Severity }): ReactNode {
  const total = useResults(
    ({ diagnostics }) => diagnostics.filter((problem) => problem.severity === severity).length,
  );
  const className = total > 0 ? `severity-${severity}` : undefined;
  return <span className={className}>{counted(total, severity)}</span>;
}

function describeSizes(sizes: Record<string, number | null>): string {
  return Object.entries(sizes)
    .flatMap(([form, size]) => (size === null ? [] : [`${formatSize(size)} as ${form}`]))
    .join(' · ');
}

export function StatusBar(): ReactNode {
  const saveState = useDocuments((state) => state.saveState);
  const sizes = useResults(({ xmlSize, jsonSize, wbxmlSize }) =>
    describeSizes({ XML: xmlSize, JSON: jsonSize, WBXML: wbxmlSize }),
  );

  return (
    <div className="status-bar">
      <span>
        <ProblemCount severity="error" /> · <ProblemCount severity="warning" />
      </span>
      <span className="status-sizes">{sizes}</span>
      <span className={saveState === 'failed' ? 'severity-error' : undefined}>
        {SAVE_STATES[saveState]}
      </span>
    </div>
  );
}
