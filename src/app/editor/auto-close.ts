// Closes tags and quotes, and gives way when the author closes them too, so that a document typed
// key by key comes out as it was typed.

import {
  EditorState,
  type Extension,
  MapMode,
  StateEffect,
  StateField,
  type Transaction,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { elementName, nodesAround, type SyntaxNode } from './syntax.ts';

const MOST_REMEMBERED = 100;
const LOOK_AROUND = 2000;

const endTagAdded = StateEffect.define<number>();

function mapAll(positions: readonly number[], { changes }: Transaction): number[] {
  return positions.flatMap((position) => changes.mapPos(position, 1, MapMode.TrackAfter) ?? []);
}

/** Where the end tags begin that the editor, not the author, has written. */
const addedEndTags = StateField.define<readonly number[]>({
  create: () => [],
  update(positions, transaction) {
    const added = transaction.effects.filter((effect) => effect.is(endTagAdded));
    const all = [...mapAll(positions, transaction), ...added.map((effect) => effect.value)];
    return all.slice(-MOST_REMEMBERED);
  },
});

/** A new element takes the end tag of an outer one of the same name, which then lacks its own. */
function lacksEndTag(state: EditorState, element: SyntaxNode, name: string): boolean {
  for (let node: SyntaxNode | null = element; node; node = node.parent) {
    if (elementName(state, node) !== name) return false;
    if (node.lastChild?.name !== 'CloseTag') return true;
  }
  return false;
}

function closeTag(view: EditorView, typing: Transaction): boolean {
  const { state } = typing;
  const cursor = state.selection.main.head;
  const [bracket, tag, element] = nodesAround(state, cursor);
  if (bracket?.name !== 'EndTag' || tag?.name !== 'OpenTag' || !element) return false;
  const name = elementName(state, element);
  // A tag typed in front of a word is meant to go around it.
  const isBeforeWord = /[^\s<]/.test(state.sliceDoc(cursor, cursor + 1));
  if (name === '' || isBeforeWord || !lacksEndTag(state, element, name)) return false;
  const closing = state.update({
    changes: { from: cursor, insert: `</${name}>` },
    effects: endTagAdded.of(cursor),
    userEvent: 'input.type',
  });
  view.dispatch([typing, closing]);
  return true;
}

function isAtClosingQuote(state: EditorState, cursor: number, quote: string): boolean {
  const value = nodesAround(state, cursor).find(({ name }) => name === 'AttributeValue');
  if (value?.to !== cursor + 1) return false;
  return [value.from, cursor].every((position) => state.sliceDoc(position, position + 1) === quote);
}

function typeQuote(view: EditorView, cursor: number, quote: string): boolean {
  const { state } = view;
  const isBeforeValue = /[^\s/<>]/.test(state.sliceDoc(cursor, cursor + 1));
  const opens = nodesAround(state, cursor)[0]?.name === 'Is' && !isBeforeValue;
  if (!opens && !isAtClosingQuote(state, cursor, quote)) return false;
  view.dispatch({
    changes: opens ? { from: cursor, insert: quote + quote } : [],
    selection: { anchor: cursor + 1 },
    userEvent: opens ? 'input.type' : 'select',
    scrollIntoView: true,
  });
  return true;
}

function deleteEmptyQuotes(view: EditorView): boolean {
  const { from, to } = view.state.selection.main;
  if (!/^=(""|'')$/.test(view.state.sliceDoc(Math.max(0, from - 2), to + 1))) return false;
  if (from !== to || view.state.selection.ranges.length > 1) return false;
  view.dispatch({ changes: { from: from - 1, to: to + 1 }, userEvent: 'delete.backward' });
  return true;
}

const closeAsTyped = EditorView.inputHandler.of((view, from, to, text, insert) => {
  if (view.composing || from !== to || view.state.selection.ranges.length > 1) return false;
  if (text === '>') return closeTag(view, insert());
  return (text === '"' || text === "'") && typeQuote(view, from, text);
});

/** An end tag that the author writes replaces the added one, and any added ones before that. */
const dropAddedEndTags = EditorState.transactionFilter.of((transaction) => {
  const isWriting = ['input.type', 'input.complete'].some((kind) => transaction.isUserEvent(kind));
  const { newDoc, newSelection, startState, effects } = transaction;
  if (!isWriting || effects.some((effect) => effect.is(endTagAdded))) return transaction;
  const cursor = newSelection.main.head;
  const before = newDoc.sliceString(Math.max(0, cursor - LOOK_AROUND), cursor);
  const written = /<\/[^\s<>]+>$/.exec(before)?.[0];
  if (!written) return transaction;

  const added = mapAll(startState.field(addedEndTags), transaction);
  const after = newDoc.sliceString(cursor, cursor + LOOK_AROUND);
  for (const match of after.matchAll(/\s*(<\/[^\s<>]+>)/gy)) {
    const [whole, tag = ''] = match;
    const to = cursor + match.index + whole.length;
    if (!added.includes(to - tag.length)) break;
    if (tag === written) return [transaction, { changes: { from: cursor, to }, sequential: true }];
  }
  return transaction;
});

export const autoClose: Extension = [
  addedEndTags,
  closeAsTyped,
  dropAddedEndTags,
  keymap.of([{ key: 'Backspace', run: deleteEmptyQuotes }]),
];
