import type { StyleRange, TextItem } from '../../draft.ts';

/** Text, a styled stretch of it, or a list of either. A line break in it is shown. */
export type Inline = string | Span | readonly Inline[];

/** The tags of OboXML's styles that take no attribute. */
export type Style = keyof typeof STYLES;

type Mark = Pick<StyleRange, 'type' | 'data'>;

interface Span {
  readonly mark: Mark;
  readonly content: Inline;
}

/** The text between two tags, with the styles around it, outermost first. */
interface Run {
  text: string;
  readonly marks: readonly Mark[];
}

const STYLES = {
  b: { type: 'b', data: {} },
  i: { type: 'i', data: {} },
  del: { type: 'del', data: {} },
  q: { type: 'q', data: {} },
  u: { type: 'u', data: {} },
  mark: { type: 'mark', data: {} },
  code: { type: 'monospace', data: {} },
  sup: { type: 'sup', data: 1 },
  sub: { type: 'sup', data: -1 },
} satisfies Record<string, Mark>;

const FORMULA = '_latex';
const ZERO_WIDTH_SPACE = '\u200B';

export function styled(style: Style, content: Inline): Inline {
  return { mark: STYLES[style], content };
}

/** Obojobo follows only an address that begins with `http://`, `https://` or `//`. */
export function link(href: string, content: Inline): Inline {
  return { mark: { type: 'a', data: { href: cleanText(href) } }, content };
}

export function coloured(colour: string, content: Inline): Inline {
  return { mark: { type: 'color', data: { text: colour } }, content };
}

export function formula(latex: string): Inline {
  return latex.trim() && { mark: { type: FORMULA, data: {} }, content: latex };
}

/** Text with LF for every line end, and without the control characters that XML forbids. */
export function cleanText(text: string): string {
  return text.replace(/\r\n?|[\v\f]/g, '\n').replace(/[^\P{Cc}\t\n]/gu, '');
}

/** One item of a `textGroup`. Neighbours with the same style share a range. */
export function textItem(content: Inline, data: TextItem['data'] = null): TextItem {
  const runs: Run[] = [];
  collectRuns(content, [], runs);

  let value = '';
  const styleList: StyleRange[] = [];
  const open: StyleRange[] = [];
  let previous: readonly Mark[] = [];
  for (const { text, marks } of withoutBlankRuns(runs)) {
    open.length = sharedDepth(previous, marks);
    for (const mark of marks.slice(open.length)) {
      const range = { type: mark.type, data: mark.data, start: value.length, end: value.length };
      open.push(range);
      styleList.push(range);
    }
    value += text;
    for (const range of open) range.end = value.length;
    previous = marks;
  }
  return { text: { value, styleList }, data };
}

function collectRuns(content: Inline, marks: readonly Mark[], runs: Run[]): void {
  if (typeof content === 'string') {
    addRun({ text: cleanText(content), marks }, runs);
  } else if ('mark' in content) {
    const isRepeat = content.mark.type !== 'sup' && marks.some((m) => m.type === content.mark.type);
    collectRuns(content.content, isRepeat ? marks : [...marks, content.mark], runs);
  } else {
    for (const part of content) collectRuns(part, marks, runs);
  }
}

function addRun(run: Run, runs: Run[]): void {
  const last = runs.at(-1);
  const depth = run.marks.length;
  if (last?.marks.length === depth && sharedDepth(last.marks, run.marks) === depth) {
    last.text += run.text;
  } else if (run.text) {
    runs.push(run);
  }
}

function sharedDepth(a: readonly Mark[], b: readonly Mark[]): number {
  const differing = a.findIndex((mark, depth) => !isSameMark(mark, b[depth]));
  return differing < 0 ? a.length : differing;
}

function isSameMark(a: Mark, b: Mark | undefined): boolean {
  // Two formulas side by side stay two.
  return a === b || (a.type !== FORMULA && JSON.stringify(a) === JSON.stringify(b));
}

/** Obojobo drops white space that stands alone between two tags, so it joins a neighbour's text. */
function withoutBlankRuns(runs: readonly Run[]): Run[] {
  const kept: Run[] = [];
  let blank = '';
  for (const run of runs) {
    if (run.text.trim() === '') {
      blank += run.text;
      continue;
    }
    const before = kept.at(-1);
    if (blank && before) {
      const host = [before, run].find(showsSpacePlainly) ?? [before, run].find(isWords);
      if (host === before) before.text += blank;
      else if (host === run) run.text = blank + run.text;
      else kept.push({ text: blank + ZERO_WIDTH_SPACE, marks: [] });
    }
    blank = '';
    addRun(run, kept);
  }
  return kept;
}

function isWords({ marks }: Run): boolean {
  return marks.every(({ type }) => type !== FORMULA);
}

/** Whether a space looks the same in these styles, as it does not in a link or in code. */
function showsSpacePlainly({ marks }: Run): boolean {
  return marks.every(({ type }) => type === 'b' || type === 'i');
}
