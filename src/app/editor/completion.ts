import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Suggestion } from '../../oboxml/assist/suggestion.ts';
import { askModule } from '../store/worker.ts';
import { fields, leaveFields, nextField, previousField, writeTemplate } from './fields.ts';
import { helpView } from './help-view.ts';

const WORD = /^[\w:.$-]*$/;
const WHOLE_ATTRIBUTE = /^[\w:.-]+\s*=\s*("[^"]*"|'[^']*')$/;
const LOOK_BACK = 2000;

/** In or after a tag, a variable or a list's type. Elsewhere the author is writing prose. */
const WORTH_ASKING = /<[^>]*$|="[^"]*$|\{\{[\w:]*$|<type>\s*\w+$/;

function offerValuesIfEmpty(view: EditorView): void {
  const { head } = view.state.selection.main;
  if (view.state.sliceDoc(Math.max(0, head - 2), head + 1) === '=""') startCompletion(view);
}

function toCompletion(suggestion: Suggestion, index: number): Completion {
  const { kind, label, detail, help, template, text = label, replacesAfter = 0 } = suggestion;
  return {
    type: kind,
    label,
    detail,
    sortText: String(index).padStart(4, '0'),
    info: help.length > 0 ? () => helpView(help) : undefined,
    apply(view, completion, from, cursor) {
      const { doc, selection: selected } = view.state;
      const wordEnd = Math.min(cursor + replacesAfter, doc.length);
      const to = template ? Math.max(wordEnd, selected.main.to) : wordEnd;
      const picked = { annotations: pickedCompletion.of(completion), userEvent: 'input.complete' };
      if (template) {
        writeTemplate(view, template, { from, to }, picked);
        offerValuesIfEmpty(view);
        return;
      }
      const selection = { anchor: from + text.length };
      view.dispatch({ changes: { from, to, insert: text }, selection, ...picked });
    },
  };
}

async function suggest(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !WORTH_ASKING.test(state.sliceDoc(Math.max(0, pos - LOOK_BACK), pos))) {
    return null;
  }
  const found = await askModule('suggestions', pos, explicit);
  if (!found) return null;
  const { from } = found;
  const options = found.options.map(toCompletion);
  // Asked on a finished or a wrong value, the author wants to see what else there is.
  const typed = state.sliceDoc(from, pos);
  const isValue = options.every(({ type }) => type === 'value' || type === 'id');
  const isBegun =
    !options.some(({ label }) => label === typed) &&
    options.some(({ label }) => label.startsWith(typed));
  if (explicit && isValue && !isBegun) return { from, options, filter: false };
  return { from, options, validFor: found.isPartial ? undefined : WORD };
}

/** A problem selects its whole attribute, and it is the value that the author wants to change. */
export function suggestHere(view: EditorView): boolean {
  const { from, to } = view.state.selection.main;
  const selected = view.state.sliceDoc(from, Math.min(to, from + LOOK_BACK));
  if (WHOLE_ATTRIBUTE.test(selected)) {
    view.dispatch({ selection: { anchor: to - 1 } });
  }
  return startCompletion(view);
}

function goOn(view: EditorView): boolean {
  if (!nextField(view)) return false;
  offerValuesIfEmpty(view);
  return true;
}

/** A list that scrolls must be able to take focus. Its keys are the editor's, so it passes it on. */
const focusableList = EditorView.updateListener.of(({ view }) => {
  const list = view.dom.querySelector<HTMLElement>('.cm-tooltip-autocomplete > ul');
  if (!list) return;
  list.tabIndex = 0;
  list.onfocus = () => view.focus();
});

export const completion: Extension = [
  Prec.highest(keymap.of([{ key: 'Ctrl-Space', run: suggestHere }])),
  autocompletion({ override: [suggest], icons: false, activateOnTypingDelay: 40 }),
  focusableList,
  fields(goOn),
  keymap.of([
    { key: 'Tab', run: (view) => acceptCompletion(view) || goOn(view), shift: previousField },
    { key: 'Escape', run: leaveFields },
  ]),
];
