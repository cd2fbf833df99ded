import type { DraftNode, DraftPath } from '../draft.ts';
import { changesBetween, type Change } from './changes.ts';
import { locate, type Lines } from './lines.ts';

/** Replaces whole lines of the previous text. Each line of `text` ends with a line feed. */
export interface LineEdit extends Lines {
  readonly text: string;
}

const INDENT = '  ';

function print(value: unknown, path: DraftPath, isLast: boolean): string {
  const indent = INDENT.repeat(path.length);
  const key = path.at(-1);
  const label = typeof key === 'string' ? `${JSON.stringify(key)}: ` : '';
  const json = JSON.stringify(value, null, INDENT);
  const indented = indent ? json.replaceAll('\n', `\n${indent}`) : json;
  return `${indent}${label}${indented}${isLast ? '' : ','}\n`;
}

function editFor(change: Change, before: DraftNode): LineEdit {
  const { path } = change;
  const { from, to, value, isLast } = locate(before, path);
  if (change.kind === 'set') return { from, to, text: print(change.value, path, isLast) };

  const old = value as unknown[];
  const keepsAnItem = change.from > 0 || change.to < old.length;
  if (!keepsAnItem) return { from, to, text: print(change.items, path, isLast) };

  // At the end of the array, the item before the change may gain or lose its comma.
  const isAtEnd = change.to === old.length;
  const first = isAtEnd ? change.from - 1 : change.from;
  const items = [...old.slice(first, change.from), ...change.items];
  const printed = items.map((item, index) =>
    print(item, [...path, first + index], isAtEnd && index === items.length - 1),
  );
  return {
    from: locate(before, [...path, first]).from,
    to: isAtEnd ? to - 1 : locate(before, [...path, change.to]).from,
    text: printed.join(''),
  };
}

/** Keeps an indented JSON text in step with a changing draft, printing only what has changed. */
export class JsonPrinter {
  #printed: DraftNode | null = null;

  /** The edits to the last text, in order. The first call's one edit replaces whatever there is. */
  update(draft: DraftNode): LineEdit[] {
    const before = this.#printed;
    const edits = before
      ? changesBetween(before, draft).map((change) => editFor(change, before))
      : [{ from: 0, to: Infinity, text: print(draft, [], true) }];
    this.#printed = draft;
    return edits;
  }
}
