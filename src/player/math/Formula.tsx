import { useEffect, useState, type ReactNode } from 'react';
import { knownResult, requestTypeset } from './typesetter.ts';

const MAX_SHOWN = 2_000;

interface FormulaProps {
  readonly latex: string;
  readonly isDisplay?: boolean;
  readonly alt?: string;
}

/** Shows the source until it is typeset, and during an edit the version before. */
export function Formula({ latex, isDisplay = false, alt }: FormulaProps): ReactNode {
  const [result, setResult] = useState(() => knownResult({ latex, isDisplay }));
  useEffect(() => requestTypeset({ latex, isDisplay }, setResult), [latex, isDisplay]);

  const source = latex.slice(0, MAX_SHOWN);
  if (!result) return <code className="lesson-latex">{source}</code>;
  if ('error' in result) {
    return (
      <code className="lesson-latex lesson-latex-faulty" title={result.error}>
        {source}
      </code>
    );
  }
  return (
    <span
      role="math"
      aria-label={alt || source}
      dangerouslySetInnerHTML={{ __html: result.html }}
    />
  );
}
