// The editor for the capture's XML. It outlives its tab, and with it the undo history.
import { history, historyKeymap } from '@codemirror/commands';
import { xmlLanguage } from '@codemirror/lang-xml';
import { EditorState, StateEffect, StateField, type Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import type { Range } from '../../../base/diagnostic.ts';
import type { ShownText } from '../../../capture/inspect/models.ts';
import { autoClose } from '../../editor/auto-close.ts';
import { wholeTextInput } from '../../ui/whole-text-input.ts';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { useCapture } from '../capture.ts';
import { codeView } from './code-view.tsx';

const INVITATION =
  'Write or paste XML here to get its bytes, such as\n<Ping xmlns="Ping"><HeartbeatInterval>90</HeartbeatInterval></Ping>';

/** A highlight of one range, and the effect that moves it. */
function highlight(background: string): {
  field: StateField<DecorationSet>;
  to(range: Range | null | undefined): StateEffect<unknown>;
} {
  const mark = Decoration.mark({ class: `xml-${background}` });
  const move = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (current, { effects, changes }) =>
      effects.find((effect) => effect.is(move))?.value ?? current.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return {
    field,
    to(range) {
      const isShown = range && range.from < range.to && range.to <= xmlEditor.state.doc.length;
      return move.of(isShown ? Decoration.set(mark.range(range.from, range.to)) : Decoration.none);
    },
  };
}

const selected = highlight('selection');
const hovered = highlight('hover');

/** The decoded XML as it was put in. Undoing back to it ends the edit. */
let decoded: Text | undefined;
/** The text that the editor holds, so that it need not be joined to be compared. */
let held = '';

/** Selects the token under the cursor. */
export async function selectAtCursor(): Promise<void> {
  const token = await inspection.ask('tokenInText', xmlEditor.state.selection.main.from);
  if (token) inspection.select(token.from, 'xml');
}

function handleUpdate({ docChanged, state, transactions }: ViewUpdate): void {
  if (docChanged) {
    held = state.doc.toString();
    const isAsDecoded = decoded !== undefined && state.doc.eq(decoded);
    useCapture.setState(
      isAsDecoded ? { editedXml: undefined, encoded: undefined } : { editedXml: held },
    );
  } else if (transactions.some((transaction) => transaction.isUserEvent('select'))) {
    void selectAtCursor();
  }
}

let isPointing = false;

async function pointAt(event: MouseEvent): Promise<void> {
  const position = xmlEditor.posAtCoords(event);
  if (position === null || isPointing) return;
  isPointing = true;
  const token = await inspection.ask('tokenInText', position);
  isPointing = false;
  if (xmlEditor.dom.matches(':hover')) inspection.setHover(token ?? null);
}

const extensions = [
  lineNumbers(),
  codeView('Document as XML'),
  xmlLanguage,
  autoClose,
  history(),
  wholeTextInput,
  keymap.of(historyKeymap),
  placeholder(INVITATION),
  selected.field,
  hovered.field,
  EditorView.updateListener.of(handleUpdate),
  EditorView.domEventObservers({
    mousemove: (event) => void pointAt(event),
    mouseleave: () => inspection.setHover(null),
  }),
  EditorView.theme({
    '.xml-selection': { background: 'var(--selection)' },
    '.xml-hover': { background: 'var(--hover)' },
  }),
];

export const xmlEditor = new EditorView({ extensions });

/** Shows another text, with an undo history of its own. */
export function loadXml({ text, isWhole }: ShownText, isDecoded: boolean): void {
  if (text !== held) {
    held = text;
    decoded = undefined;
    const readOnly = EditorState.readOnly.of(!isWhole);
    xmlEditor.setState(EditorState.create({ doc: text, extensions: [extensions, readOnly] }));
  }
  if (isDecoded) decoded = xmlEditor.state.doc;
}

// Behind another tab it is not kept up to date, and must not come back with an earlier document.
inspection.useStore.subscribe(({ revision }, before) => {
  if (revision === before.revision || xmlEditor.dom.isConnected) return;
  if (useCapture.getState().editedXml === undefined) loadXml({ text: '', isWhole: true }, false);
});

export function markSelected(range: Range | null | undefined, shouldScroll: boolean): void {
  const effects = [selected.to(range)];
  if (range && shouldScroll && range.from <= xmlEditor.state.doc.length) {
    effects.push(EditorView.scrollIntoView(range.from, { y: 'nearest', yMargin: 60 }));
  }
  xmlEditor.dispatch({ effects });
}

export function markHovered(range: Range | null | undefined): void {
  xmlEditor.dispatch({ effects: hovered.to(range) });
}

export function revealXml({ from, to }: Range): void {
  const { length } = xmlEditor.state.doc;
  const selection = { anchor: Math.min(to, length), head: Math.min(from, length) };
  xmlEditor.dispatch({ selection, scrollIntoView: true });
  // The editor can take focus only once its tab is drawn.
  requestAnimationFrame(() => xmlEditor.focus());
}
