import { syntaxTree } from '@codemirror/language';
import { EditorSelection, type EditorState, type TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Range } from '../../base/diagnostic.ts';
import { showStatus } from '../store/notices.ts';
import { elementName, elementsAround, isInText, nodesAround, type SyntaxNode } from './syntax.ts';

type Style = 'b' | 'i' | 'a' | 'latex';

const CHARACTERS = new Set(['Text', 'EntityReference', 'CharacterReference']);

/** Puts a style on the selected text, or takes it off. Without a selection, starts or ends it. */
export function toggleStyle(view: EditorView, style: Style): void {
  const { state } = view;
  const selected = state.selection.main;
  const change = leaveStyle(state, selected, style) ?? addStyle(state, selected, style);
  if (change) view.dispatch(change, { userEvent: 'input.style', scrollIntoView: true });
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
  if (!start || !end) return null;
  const hasFinishedTyping = selected.from === end.from && start.to < end.from;
  if (hasFinishedTyping) return { selection: { anchor: end.to } };
  return { changes: [start, end].map(({ from, to }) => ({ from, to })) };
}

function addStyle(state: EditorState, selected: Range, style: Style): TransactionSpec | null {
  const pieces = piecesToWrap(state, selected);
  const [first] = pieces;
  if (!first) return null;
  const start = style === 'a' ? '<a href="">' : `<${style}>`;
  const end = `</${style}>`;
  const changes = state.changes(
    pieces.flatMap(({ from, to }) => [
      { from, insert: start },
      { from: to, insert: end },
    ]),
  );
  let shift = 0;
  const ranges = pieces.map(({ from, to }) => {
    const inside = shift + start.length;
    shift += start.length + end.length;
    if (style === 'a') return EditorSelection.cursor(from + inside - '">'.length);
    return EditorSelection.range(from + inside, to + inside);
  });
  return { changes, selection: EditorSelection.create(ranges) };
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
