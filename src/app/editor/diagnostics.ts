import {
  type Diagnostic as Mark,
  diagnosticCount,
  lintGutter,
  setDiagnostics,
} from '@codemirror/lint';
import type { Extension, Text } from '@codemirror/state';
import { type EditorView, ViewPlugin } from '@codemirror/view';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { showStatus } from '../store/notices.ts';
import { useResults } from '../store/results.ts';
import { applyFix } from './edits.ts';

function toMark(diagnostic: Diagnostic, text: Text): Mark {
  const { severity, message, rule, fix } = diagnostic;
  const { from, to } = diagnostic.origin ?? diagnostic;
  const apply = (view: EditorView): void => {
    if (fix) applyFix(view, fix, text);
    view.focus();
  };
  return {
    from: Math.min(from, text.length),
    to: Math.min(to, text.length),
    severity,
    message,
    source: rule,
    actions: fix && [{ name: fix.title, apply }],
  };
}

function markProblems(view: EditorView): void {
  const { checkedText, diagnostics } = useResults.getState();
  if (checkedText !== view.state.doc) return;
  if (diagnostics.length === 0 && diagnosticCount(view.state) === 0) return;
  const marks = diagnostics.map((diagnostic) => toMark(diagnostic, checkedText));
  view.dispatch(setDiagnostics(view.state, marks));
}

/** Marks follow the text while the worker is behind, and are replaced when it has caught up. */
const showResults = ViewPlugin.define((view) => {
  // The results may have come first, and a view takes no change while it makes its plugins.
  queueMicrotask(() => markProblems(view));
  const destroy = useResults.subscribe(({ diagnostics }, previous) => {
    if (diagnostics !== previous.diagnostics) markProblems(view);
  });
  return { destroy };
});

export const diagnostics: Extension = [showResults, lintGutter()];

/** The problems of the text in the editor, once the worker has found them. */
export function currentProblems(view: EditorView): Promise<readonly Diagnostic[]> {
  return new Promise((resolve, reject) => {
    const stop = useResults.subscribe(settleIfCurrent);
    function settleIfCurrent(): void {
      const { checkedText, checks, diagnostics } = useResults.getState();
      if (checkedText !== view.state.doc || checks === 'running') return;
      stop();
      if (checks === 'done') resolve(diagnostics);
      else reject(new Error('The checks did not finish.'));
    }
    settleIfCurrent();
  });
}

/** Applies the fix of the nearest problem on the cursor's line. */
export async function fixAtCursor(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const { head } = selection.main;
  const line = doc.lineAt(head);
  const distance = ({ from, to }: Diagnostic): number => Math.max(from - head, head - to, 0);
  const [nearest] = (await currentProblems(view))
    .flatMap((problem) => [problem, { ...problem, ...problem.origin }])
    .filter(({ fix, from, to }) => fix && from <= line.to && to >= line.from)
    .sort((a, b) => distance(a) - distance(b));
  const fix = nearest?.fix;
  if (!fix) showStatus({ key: 'fix', message: 'Nothing on this line has a quick fix.' });
  else if (applyFix(view, fix, doc)) {
    showStatus({ key: 'fix', message: `Fixed: ${fix.title}` });
  }
}
