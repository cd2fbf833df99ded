import type { ReactNode } from 'react';
import type { Range } from '../../../base/diagnostic.ts';
import type { PlacedDiagnostic } from '../../../capture/inspect/models.ts';
import { EmptyNote, Pane } from '../../ui/Pane.tsx';
import { ProblemList } from '../../ui/ProblemList.tsx';
import { captureInspection } from '../capture-inspection.ts';
import { showMessage, useCapture } from '../capture.ts';
import { showView } from '../view-state.ts';
import { revealXml } from '../views/xml-editor.ts';
import { INPUT_ID } from './InputBox.tsx';
import { CODEPAGES_ID } from './InputPane.tsx';

/** A text box drops the CR of each CRLF, which a file or a link may have. */
function positionInBox(text: string, position: number): number {
  return text.slice(0, position).replaceAll('\r\n', '\n').length;
}

function selectInBox(id: string, text: string, range: Range): void {
  const from = positionInBox(text, range.from);
  const to = positionInBox(text, range.to);
  const box = document.getElementById(id);
  if (!(box instanceof HTMLTextAreaElement)) return;
  // A text box scrolls to its caret when it gets focus, but not to a selection.
  box.setSelectionRange(from, from);
  box.focus();
  box.setSelectionRange(from, to);
}

interface ProblemsPaneProps {
  /** Where panes are tabs: brings the one with a problem's place into view. */
  readonly onShow?: (pane: 'bytes' | 'decoded') => void;
}

export function ProblemsPane({ onShow }: ProblemsPaneProps): ReactNode {
  const summary = captureInspection.useStore((state) => state.summary);

  function goTo(problem: PlacedDiagnostic): void {
    if (problem.source === 'bytes') {
      onShow?.('bytes');
      captureInspection.select(Math.min(problem.from, (summary?.size ?? 0) - 1), 'command');
    } else if (problem.source === 'messages') {
      onShow?.('decoded');
      showMessage(problem.from);
    } else if (problem.source === 'xml') {
      onShow?.('decoded');
      showView('xml');
      revealXml(problem);
    } else if (problem.source === 'codepages') {
      selectInBox(CODEPAGES_ID, useCapture.getState().codepages ?? '', problem);
    } else {
      const { input } = useCapture.getState();
      selectInBox(INPUT_ID, typeof input === 'string' ? input : (summary?.fileText ?? ''), problem);
    }
  }

  return (
    <Pane title="Problems" region="Problems">
      {summary ? (
        <ProblemList
          problems={summary.problems}
          describePlace={({ place }) => place}
          onSelect={goTo}
        />
      ) : (
        <EmptyNote>Not read yet.</EmptyNote>
      )}
    </Pane>
  );
}
