// The commands in which the worker writes for the author. Each is one undo step.

import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import { hasError } from '../../base/diagnostic.ts';
import type { SnippetName } from '../../oboxml/assist/snippet-names.ts';
import { showStatus } from '../store/notices.ts';
import { askModule } from '../store/worker.ts';
import { currentProblems } from './diagnostics.ts';
import { editOnce, reveal } from './edits.ts';
import { leaveFields, writeTemplate } from './fields.ts';

const TEXT_HAS_CHANGED = 'The text changed in the meantime, so nothing was done. Try again.';

const NO_PLACE = 'It does not fit anywhere here; in an empty document it starts a new module.';
const OBSTACLES: Partial<Record<SnippetName, string>> = {
  Module: 'A document holds one module; in an empty document it starts a new module.',
  'Another choice': 'Put the cursor in a question first.',
  Feedback: 'Put the cursor in a question with a choice that has no feedback yet.',
  Solution: 'Put the cursor in a question that has no solution yet.',
};

function say(message: string): void {
  showStatus({ key: 'rewrite', message });
}

export async function insertSnippet(view: EditorView, name: SnippetName): Promise<void> {
  const { doc, selection } = view.state;
  const { head } = selection.main;
  const insertion = await askModule('insertion', head, name);
  if (view.state.doc !== doc) return say(TEXT_HAS_CHANGED);
  if (!insertion) return say(`${name} was not inserted. ${OBSTACLES[name] ?? NO_PLACE}`);
  const { from, to, template } = insertion;
  leaveFields(view);
  view.dispatch({ selection: { anchor: from }, annotations: isolateHistory.of('full') });
  writeTemplate(view, template, { from, to });
  const field = view.state.selection.main.head;
  view.dispatch({
    effects: EditorView.scrollIntoView(field, { y: 'center' }),
    annotations: isolateHistory.of('full'),
  });
}

export async function formatSource(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const { head } = selection.main;
  const result = await askModule('formatted', head);
  if (view.state.doc !== doc) return say(TEXT_HAS_CHANGED);
  if ('obstacle' in result) {
    if (result.obstacle) reveal(view, result.obstacle.origin ?? result.obstacle);
    return say(`Mend this error before formatting. ${result.obstacle?.message ?? ''}`);
  }
  const { edit, cursor } = result;
  if (edit.from === edit.to && edit.insert === '') return say('The text is already formatted.');

  const cursorTop = view.coordsAtPos(head)?.top ?? 0;
  const { top, height } = view.scrollDOM.getBoundingClientRect();
  const yMargin = cursorTop > top && cursorTop < top + height ? cursorTop - top : height / 2;
  view.dispatch({
    changes: edit,
    selection: { anchor: cursor },
    effects: EditorView.scrollIntoView(cursor, { y: 'start', yMargin }),
    annotations: isolateHistory.of('full'),
  });
}

export async function makePortable(view: EditorView): Promise<void> {
  const { doc } = view.state;
  const edits = await askModule('portableEdits');
  if (view.state.doc !== doc) return say(TEXT_HAS_CHANGED);
  if (edits.length > 0) editOnce(view, edits, doc);

  const problems = await currentProblems(view);
  const done = edits.length > 0 ? 'Rewritten for Obojobo.' : 'Nothing was changed.';
  if (problems.some(({ portability }) => portability)) {
    say(`${done} Some of it has no automatic cure: see Problems.`);
  } else if (hasError(problems)) {
    say(`${done} Mend the errors in Problems, then try again.`);
  } else {
    say(`${done} Obojobo reads this text as Draftwire does.`);
  }
}
