// The fields of a snippet, which Tab visits in turn. CodeMirror's own snippets cannot nest, so
// completing a tag or making a link inside a field would end the snippet around it.

import { indentUnit } from '@codemirror/language';
import {
  EditorSelection,
  type EditorState,
  type Extension,
  MapMode,
  StateEffect,
  StateField,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin } from '@codemirror/view';
import type { Range } from '../../base/diagnostic.ts';

/** The places that are typed in together. */
export type Field = readonly Range[];

interface Fields {
  /** The last one is where the cursor is left at the end. */
  readonly all: readonly Field[];
  readonly current: number;
}

const BUTTON_ROOM_PX = 56;

/** `${1}` or `${1:text}`. */
const FIELD = /\$\{(\d+)(?::([^{}]*))?\}/g;
const outline = Decoration.mark({ class: 'cm-snippetField' });
const setFields = StateEffect.define<Fields | null>();

function holds(field: Field | undefined, { from, to }: Range): boolean {
  return field?.some((range) => range.from <= from && to <= range.to) ?? false;
}

/** Null once a field has been deleted, or the cursor has left them all. */
function follow(fields: Fields, { changes, newSelection }: Transaction): Fields | null {
  const map = (position: number, side: number): number =>
    changes.mapPos(position, side, MapMode.TrackDel) ?? NaN;
  const all = fields.all.map((field) =>
    field.map(({ from, to }) => ({ from: map(from, -1), to: map(to, 1) })),
  );
  if (all.flat().some(({ from, to }) => Number.isNaN(from + to))) return null;
  if (holds(all[fields.current], newSelection.main)) return { all, current: fields.current };
  const current = all.slice(0, -1).findLastIndex((field) => holds(field, newSelection.main));
  return current < 0 ? null : { all, current };
}

const openFields = StateField.define<Fields | null>({
  create: () => null,
  update(fields, transaction) {
    for (const effect of transaction.effects) if (effect.is(setFields)) return effect.value;
    const isNews = transaction.docChanged || transaction.selection;
    return fields && isNews ? follow(fields, transaction) : fields;
  },
  provide: (field) =>
    EditorView.outerDecorations.from(field, (fields) => {
      const filled = fields?.all.flat().filter(({ from, to }) => from < to) ?? [];
      return Decoration.set(
        filled.map(({ from, to }) => outline.range(from, to)),
        true,
      );
    }),
});

function visit(all: readonly Field[], current: number): TransactionSpec {
  const ranges = (all[current] ?? []).map(({ from, to }) => EditorSelection.range(from, to));
  return {
    selection: EditorSelection.create(ranges),
    effects: setFields.of(current < all.length - 1 ? { all, current } : null),
    scrollIntoView: true,
  };
}

/** Makes a change, and goes to the first of its fields. Those of an open snippet come after them. */
export function changeWithFields(
  view: EditorView,
  change: TransactionSpec,
  fields: readonly Field[],
): void {
  const { all = [], current = -1 } = view.state.update(change).state.field(openFields) ?? {};
  view.dispatch(change, {
    ...visit(all.toSpliced(current + 1, 0, ...fields), current + 1),
    sequential: true,
  });
}

/** Replaces a range by a template, in which `${1:text}` is a field and a tab one level of indentation. */
export function writeTemplate(
  view: EditorView,
  template: string,
  { from, to }: Range,
  extra?: TransactionSpec,
): void {
  const { state } = view;
  const [indentation] = /^\s*/.exec(state.doc.lineAt(from).text) ?? [''];
  const laidOut = template
    .replaceAll('\t', state.facet(indentUnit))
    .replaceAll('\n', `\n${indentation}`);
  const byNumber: Range[][] = [];
  let removed = 0;
  const insert = laidOut.replace(FIELD, (written, number: string, text = '', offset: number) => {
    const start = from + offset - removed;
    (byNumber[Number(number)] ??= []).push({ from: start, to: start + text.length });
    removed += written.length - text.length;
    return text;
  });
  const end = from + insert.length;
  const [last = [{ from: end, to: end }], ...numbered] = byNumber;
  changeWithFields(view, { ...extra, changes: { from, to, insert } }, [...numbered, last]);
}

function move(view: EditorView, step: 1 | -1): boolean {
  const fields = view.state.field(openFields);
  if (!fields?.all[fields.current + step]) return false;
  view.dispatch(visit(fields.all, fields.current + step));
  return true;
}

export const nextField = (view: EditorView): boolean => move(view, 1);
export const previousField = (view: EditorView): boolean => move(view, -1);

export function leaveFields(view: EditorView): boolean {
  if (!hasFields(view.state)) return false;
  view.dispatch({ effects: setFields.of(null) });
  return true;
}

function hasFields(state: EditorState): boolean {
  return state.field(openFields) !== null;
}

/** A click or a tap in another field selects all of it, as Tab would. */
const selectOnClick = EditorView.domEventHandlers({
  mousedown({ clientX: x, clientY: y }, view) {
    const fields = view.state.field(openFields);
    const position = fields && view.posAtCoords({ x, y });
    if (!fields || position === null) return false;
    const at = { from: position, to: position };
    const index = fields.all.findIndex((field) => holds(field, at));
    if (index < 0 || holds(fields.all[fields.current], at)) return false;
    view.dispatch(visit(fields.all, index));
    view.focus();
    return true;
  },
});

/** A phone's keyboard has no Tab. The theme shows this button only there. */
function nextFieldButton(onPress: (view: EditorView) => unknown): Extension {
  return ViewPlugin.define((view) => {
    const button = view.dom.appendChild(document.createElement('button'));
    button.className = 'button button-primary next-field';
    button.textContent = 'Next field';
    button.hidden = true;
    button.dataset.repeats = '';
    // The editor keeps the focus, and so the keyboard stays up.
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => {
      view.focus();
      onPress(view);
    };
    return {
      update: ({ state }) => (button.hidden = !hasFields(state)),
      destroy: () => button.remove(),
    };
  });
}

export function fields(onNextField: (view: EditorView) => unknown): Extension {
  const roomForButton = EditorView.scrollMargins.of(({ state }) =>
    hasFields(state) ? { top: BUTTON_ROOM_PX } : null,
  );
  return [openFields, selectOnClick, nextFieldButton(onNextField), roomForButton];
}
