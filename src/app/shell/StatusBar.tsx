import type { ReactNode } from 'react';
import type { Severity } from '../../diagnostic.ts';
import { useDocuments, type SaveState } from '../store/documents.ts';
import { useResults } from '../store/results.ts';
import { formatCount, formatSize } from '../ui/quantities.ts';

const SAVE_STATES: Record<SaveState, string> = {
  saved: 'saved',
  saving: 'saving…',
  failed: 'not saved',
};

export function StatusBar(): ReactNode {
  const saveState = useDocuments((state) => state.saveState);
  const { diagnostics, xmlSize, jsonSize, wbxmlSize } = useResults();

  function count(severity: Severity): ReactNode {
    const total = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    const className = total > 0 ? `severity-${severity}` : undefined;
    return <span className={className}>{formatCount(total, severity)}</span>;
  }

  const sizes = Object.entries({ XML: xmlSize, JSON: jsonSize, WBXML: wbxmlSize }).flatMap(
    ([form, size]) => (size === null ? [] : [`${formatSize(size)} as ${form}`]),
  );

  return (
    <div className="status-bar">
      <span>
        {count('error')} · {count('warning')}
      </span>
      <span className="status-sizes">{sizes.join(' · ')}</span>
      <span className={saveState === 'failed' ? 'severity-error' : undefined}>
        {SAVE_STATES[saveState]}
      </span>
    </div>
  );
}
