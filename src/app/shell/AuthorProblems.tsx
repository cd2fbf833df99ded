import type { ReactNode } from 'react';
import type { Diagnostic, Fix } from '../../base/diagnostic.ts';
import { editSource, revealSource, sourceView } from '../editor/view.ts';
import { useResults } from '../store/results.ts';
import { Pane } from '../ui/Pane.tsx';
import { ProblemList } from '../ui/ProblemList.tsx';

export function AuthorProblems(): ReactNode {
  const { diagnostics, checkedText: text } = useResults((results) =>
    // An empty list is the same for every text, and is not drawn again for each keystroke.
    results.diagnostics.length > 0 ? results : useResults.getInitialState(),
  );

  function describePlace({ from }: Diagnostic): string {
    const line = text.lineAt(Math.min(from, text.length));
    return `${line.number}:${from - line.from + 1}`;
  }

  /** The button is about to go with its problem, and the editor is where Undo works. */
  function applyFix(fix: Fix): void {
    if (editSource(fix.edits, text)) sourceView.focus();
  }

  return (
    <Pane title="Problems" region="Problems">
      <ProblemList
        problems={diagnostics}
        describePlace={describePlace}
        onSelect={(diagnostic) => revealSource(diagnostic)}
        onFix={applyFix}
      />
    </Pane>
  );
}
