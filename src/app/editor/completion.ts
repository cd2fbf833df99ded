import {
  acceptCompletion,
  autocompletion,
  clearSnippet,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  nextSnippetField,
  pickedCompletion,
  prevSnippetField,
  snippet,
  snippetKeymap,
  startCompletion,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Suggestion } from '../../oboxml/assist/suggestion.ts';
import { askModule } from '../store/worker.ts';
import { helpView } from './help-view.ts';

const WORD = /^[\w:.$-]*$/;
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
      const to = Math.min(cursor + replacesAfter, view.state.doc.length);
      if (template) {
        snippet(template)(view, completion, from, to);
        offerValuesIfEmpty(view);
        return;
      }
      view.dispatch({
        changes: { from, to, insert: text },
        selection: { anchor: from + text.length },
        annotations: pickedCompletion.of(completion),
        userEvent: 'input.complete',
      });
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
  // Asked on a finished word, the author wants to see what else there is.
  const typed = state.sliceDoc(from, pos);
  const showsAll =
    explicit && options.some(({ type, label }) => label === typed && type === 'value');
  if (showsAll) return { from, options, filter: false };
  return { from, options, validFor: found.isPartial ? undefined : WORD };
}

function nextField(view: EditorView): boolean {
  if (!nextSnippetField(view)) return false;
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
  autocompletion({ override: [suggest], icons: false, activateOnTypingDelay: 40 }),
  focusableList,
  snippetKeymap.of([
    {
      key: 'Tab',
      run: (view) => acceptCompletion(view) || nextField(view),
      shift: prevSnippetField,
    },
    { key: 'Escape', run: clearSnippet },
  ]),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
];
