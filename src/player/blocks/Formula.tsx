import { useEffect, useState, type ReactNode } from 'react';
import { useSession } from '../context.ts';
import { MAX_LABEL } from '../parts/limits.ts';

interface FormulaProps {
  readonly latex: string;
  readonly isDisplay?: boolean;
  readonly alt?: string;
}

/** Shows the source until it is typeset, and during an edit the version before. */
export function Formula({ latex, isDisplay = false, alt }: FormulaProps): ReactNode {
  const { typesetter } = useSession().host;
  const [result, setResult] = useState(() => typesetter.known({ latex, isDisplay }));
  useEffect(
    () => typesetter.request({ latex, isDisplay }, setResult),
    [typesetter, latex, isDisplay],
  );

  const source = latex.slice(0, MAX_LABEL);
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
