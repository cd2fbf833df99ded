// Colours and folds for JSON that we printed ourselves. Its layout makes both a matter of single
// lines, so they work at once anywhere in a million lines, where a parser would lag far behind.
import { foldService } from '@codemirror/language';
import type { Extension, Line, Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';

const KEY = Decoration.mark({ class: 'json-key' });
const STRING = Decoration.mark({ class: 'json-string' });
const LITERAL = Decoration.mark({ class: 'json-literal' });

const tokens = new MatchDecorator({
  regexp: /("[^"\\]*(?:\\.[^"\\]*)*")(:)?|[\w.+-]+/g,
  decoration: ([, string, colon]) => {
    if (colon) return KEY;
    return string ? STRING : LITERAL;
  },
});

const colours = ViewPlugin.fromClass(
  class {
    decorations: DecorationSet;

    constructor(view: EditorView) {
      this.decorations = tokens.createDeco(view);
    }

    update(update: ViewUpdate): void {
      this.decorations = tokens.updateDeco(update, this.decorations);
    }
  },
  { decorations: (plugin) => plugin.decorations },
);

const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The closing bracket is on the next line that is indented no deeper. */
function closingBracket(doc: Text, opening: Line): number {
  const indent = indentOf(opening.text);
  let position = opening.to + 1;
  for (const line of doc.iterLines(opening.number + 1)) {
    if (indentOf(line) <= indent) break;
    position += line.length + 1;
  }
  return position + indent;
}

const folds = foldService.of(({ doc }, lineStart) => {
  const line = doc.lineAt(lineStart);
  if (!line.text.endsWith('{') && !line.text.endsWith('[')) return null;
  return {
    from: line.to,
    // The gutter asks about every visible line on every change, but only a click needs the end.
    get to(): number {
      return closingBracket(doc, line);
    },
  };
});

const theme = EditorView.theme({
  '.json-key': { color: 'var(--syntax-attribute)' },
  '.json-string': { color: 'var(--syntax-string)' },
  '.json-literal': { color: 'var(--syntax-number)' },
});

export const printedJson: Extension = [colours, folds, theme];
