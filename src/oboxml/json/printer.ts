import type { DraftNode, DraftPath } from '../draft.ts';
import { changesBetween, type Change } from './changes.ts';
import { locate, sizeOf, type Lines } from './lines.ts';

/** Replaces whole lines of the previous text. Each line of `text` ends with a line feed. */
export interface LineEdit extends Lines {
  readonly text: string;
}

type Print = (value: unknown, path: DraftPath, isLast: boolean) => string;

const INDENT = '  ';
/** Deep nesting can turn one megabyte of XML into gigabytes of spaces. Past this many, none is printed. */
const MOST_SPACES = 64_000_000;

function lineFor(json: string, path: DraftPath, isLast: boolean): string {
  const key = path.at(-1);
  const label = typeof key === 'string' ? `${JSON.stringify(key)}: ` : '';
  return `${label}${json}${isLast ? '' : ','}\n`;
}

const printIndented: Print = (value, path, isLast) => {
  const indent = INDENT.repeat(path.length);
  const json = JSON.stringify(value, null, INDENT);
  return indent + lineFor(indent ? json.replaceAll('\n', `\n${indent}`) : json, path, isLast);
};

/** The same lines, each at the margin. */
const printFlush: Print = (value, path, isLast) => lineFor(flushJson(value), path, isLast);

function flushJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const members = isList
    ? value.map(flushJson)
    : Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${flushJson(item)}`);
  const [open, close] = isList ? '[]' : '{}';
  if (members.length === 0) return `${open}${close}`;
  // Unlike `join`, adding does not copy a long member again at each level around it.
  return `${open}\n${members.reduce((text, member) => `${text},\n${member}`)}\n${close}`;
}

function editFor(change: Change, before: DraftNode, print: Print): LineEdit {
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
  #print = printIndented;

  /** The edits to the last text, in order. The first call's one edit replaces whatever there is. */
  update(draft: DraftNode): LineEdit[] {
    const print = sizeOf(draft).levels * INDENT.length > MOST_SPACES ? printFlush : printIndented;
    const before = print === this.#print ? this.#printed : null;
    const edits = before
      ? changesBetween(before, draft).map((change) => editFor(change, before, print))
      : [{ from: 0, to: Infinity, text: print(draft, [], true) }];
    this.#printed = draft;
    this.#print = print;
    return edits;
  }
}
