import { syntaxTree } from '@codemirror/language';
import { EditorSelection, type EditorState, type TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Edit, Range } from '../../base/diagnostic.ts';
import { showStatus } from '../store/notices.ts';
import { changeWithFields } from './fields.ts';
import { elementName, elementsAround, isInText, nodesAround, type SyntaxNode } from './syntax.ts';

type Style = 'b' | 'i' | 'a' | 'latex';

const STYLING = { userEvent: 'input.style', scrollIntoView: true };
const CHARACTERS = new Set(['Text', 'EntityReference', 'CharacterReference']);

/** Puts a style on the selected text, or takes it off. Without a selection, starts or ends it. */
export function toggleStyle(view: EditorView, style: Style): void {
  const { state } = view;
  const selected = state.selection.main;
  const removal = leaveStyle(state, selected, style);
  const pieces = removal ? [] : piecesToWrap(state, selected);
  if (removal) view.dispatch(removal, STYLING);
  else if (pieces.length > 0) addStyle(view, pieces, style);
  else {
    showStatus({ message: 'Styles go on text. Put the cursor in a paragraph or the like first.' });
  }
}

function leaveStyle(state: EditorState, selected: Range, style: Style): TransactionSpec | null {
  const hasStyle = (element: SyntaxNode): boolean =>
    elementName(state, element) === style && selected.to <= element.to;
  const selectedWhole = nodesAround(state, selected.to).filter(
    ({ from }) => from === selected.from,
  );
  const element = [...selectedWhole, ...elementsAround(state, selected.from)].find(hasStyle);
  const start = element?.getChild('OpenTag');
  const end = element?.getChild('CloseTag');
  if (!element || !start || !end) return null;
  const hasFinishedTyping = selected.from === end.from && start.to < end.from;
  if (hasFinishedTyping) return { selection: { anchor: end.to } };
  const part = selected.from === selected.to ? state.wordAt(selected.from) : selected;
  // Half a formula or half a link is seldom what is wanted.
  const isPartial =
    (style === 'b' || style === 'i') &&
    part &&
    [part.from, part.to].every((edge) => isBetweenCharacters(state, edge));
  const { from, to } = isPartial ? part : { from: start.to, to: end.from };
  const hasText = (range: string): boolean => range.replace(/<[^>]*>/g, '').trim() !== '';
  const keepsStart = from > start.to && hasText(state.sliceDoc(start.to, from));
  const keepsEnd = to < end.from && hasText(state.sliceDoc(to, end.from));
  return {
    changes: [
      keepsStart
        ? splitAt(state, element, from, 'from', `</${style}>`)
        : { from: start.from, to: start.to },
      keepsEnd
        ? splitAt(state, element, to, 'to', state.sliceDoc(start.from, start.to))
        : { from: end.from, to: end.to },
    ],
  };
}

/** Writes a tag of `element` at one edge of a selection, closing the styles inside it around that tag. */
function splitAt(
  state: EditorState,
  element: SyntaxNode,
  position: number,
  edge: 'from' | 'to',
  tag: string,
): Edit {
  let at = position;
  let insert = tag;
  const inside = elementsAround(state, position).filter(({ from }) => from > element.from);
  const crossed: SyntaxNode[] = [];
  for (const inner of inside) {
    const contentEdge = edge === 'from' ? inner.firstChild?.to : inner.lastChild?.from;
    if (at === contentEdge || elementName(state, inner) === 'latex') at = inner[edge];
    else crossed.unshift(inner);
  }
  for (const inner of crossed) {
    const startTag = state.sliceDoc(inner.from, inner.firstChild?.to);
    insert = `</${elementName(state, inner)}>${insert}${startTag}`;
  }
  return { from: at, to: at, insert };
}

function addStyle(view: EditorView, pieces: readonly Range[], style: Style): void {
  const start = style === 'a' ? '<a href="">' : `<${style}>`;
  const end = `</${style}>`;
  const changes = pieces.flatMap(({ from, to }) => [
    { from, insert: start },
    { from: to, insert: end },
  ]);
  const texts = pieces.map(({ from, to }, index) => {
    const shift = index * (start.length + end.length) + start.length;
    return { from: from + shift, to: to + shift };
  });
  if (style !== 'a') {
    const ranges = texts.map(({ from, to }) => EditorSelection.range(from, to));
    view.dispatch({ changes, selection: EditorSelection.create(ranges), ...STYLING });
    return;
  }
  const point = (at: number): Range => ({ from: at, to: at });
  const addresses = texts.map(({ from }) => point(from - '">'.length));
  const after = texts.slice(-1).map(({ to }) => point(to + end.length));
  // A link with no words shows its address, until the author types over that.
  const hasWords = texts.some(({ from, to }) => from < to);
  const fields = hasWords ? [addresses, after] : [[...addresses, ...texts], texts, after];
  changeWithFields(view, { changes, ...STYLING }, fields);
}

function isBetweenCharacters(state: EditorState, position: number): boolean {
  const [node] = nodesAround(state, position);
  return isInText(state, position) && (node?.name === 'Text' || node?.to === position);
}

/** The selection itself if tags can go around it, and otherwise each run of text in it. */
function piecesToWrap(state: EditorState, { from, to }: Range): Range[] {
  const [startParent] = elementsAround(state, from);
  const [endParent] = elementsAround(state, to);
  const isBalanced = startParent?.from === endParent?.from;
  if (isBalanced && isBetweenCharacters(state, from) && isBetweenCharacters(state, to)) {
    return [{ from, to }];
  }
  const pieces: Range[] = [];
  syntaxTree(state).iterate({
    from,
    to,
    enter(node) {
      if (node.name === 'Attribute') return false;
      if (!CHARACTERS.has(node.name) || node.to <= from || node.from >= to) return true;
      if (!isInText(state, node.from)) return true;
      const isWhole = node.name !== 'Text';
      const start = isWhole ? node.from : Math.max(from, node.from);
      const previous = pieces.at(-1)?.to === start ? pieces.pop() : undefined;
      pieces.push({ from: previous?.from ?? start, to: isWhole ? node.to : Math.min(to, node.to) });
      return true;
    },
  });
  return pieces.filter((piece) => state.sliceDoc(piece.from, piece.to).trim() !== '');
}
