import type { ReactNode } from 'react';
import type { Diagnostic, Fix } from '../../base/diagnostic.ts';
import { checkAgain } from '../draft/live-checks.ts';
import { applyFix } from '../editor/edits.ts';
import { revealSource, sourceView } from '../editor/view.ts';
import { useResults } from '../store/results.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyNote, Pane } from '../ui/Pane.tsx';
import { ProblemList } from '../ui/ProblemList.tsx';

export function AuthorProblems(): ReactNode {
  const { diagnostics, checkedText: text } = useResults((results) =>
    // An empty list is the same for every text, and is not drawn again for each keystroke.
    results.diagnostics.length > 0 ? results : useResults.getInitialState(),
  );

  const checks = useResults((results) => results.checks);

  function describePlace(diagnostic: Diagnostic): string {
    const { from } = diagnostic.origin ?? diagnostic;
    const line = text.lineAt(Math.min(from, text.length));
    return `${line.number}:${from - line.from + 1}`;
  }

  /** The button is about to go with its problem, and the editor is where Undo works. */
  function takeFix(fix: Fix): void {
    if (applyFix(sourceView, fix, text)) sourceView.focus();
  }

  return (
    <Pane title="Problems" region="Problems">
      {checks === 'failed' && (
        <EmptyNote>
          The checks did not finish, so there may be problems that are not listed.{' '}
          <Button variant="outlined" onClick={checkAgain}>
            Check again
          </Button>
        </EmptyNote>
      )}
      {checks === 'running' && diagnostics.length === 0 && <EmptyNote>Checking…</EmptyNote>}
      {(checks === 'done' || diagnostics.length > 0) && (
        <ProblemList
          problems={diagnostics}
          describePlace={describePlace}
          onSelect={(diagnostic) => revealSource(diagnostic.origin ?? diagnostic)}
          onFix={takeFix}
        />
      )}
    </Pane>
  );
}
