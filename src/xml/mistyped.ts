// Tags with a slip in their punctuation. Read as text, their remains would be shown to learners.

import type { Edit, Fix } from '../base/diagnostic.ts';
import { rangeAt, replacement } from './faults.ts';
import type { EndTag, StartTag } from './tokens.ts';

const SPACED_OR_BACKSLASHED = /<( ?\\\/?| ?\/| ) ?([A-Za-z]\w*)>/y;
/** How far the other tag of the pair is looked for. */
const WINDOW = 5000;

/** Mends `<\p>`, `< /p>` or `< p>` at `at`, if the other tag of its pair has no other partner. */
export function mistypedTagFix(source: string, at: number): Fix | undefined {
  SPACED_OR_BACKSLASHED.lastIndex = at;
  const [typed, mark, name] = SPACED_OR_BACKSLASHED.exec(source) ?? [];
  if (!typed) return undefined;
  const tags = new RegExp(String.raw`</?${name}(?=[\s>])`, 'g');
  const before = source
    .slice(Math.max(0, at - WINDOW), at)
    .match(tags)
    ?.at(-1);
  const after = source.slice(at, at + WINDOW).match(tags)?.[0];
  const isOpen = before === `<${name}`;
  const isClosedLater = after === `</${name}`;
  const isEnd = mark !== ' ';
  if (isOpen !== isEnd || isClosedLater === isEnd) return undefined;
  const tag = isEnd ? `</${name}>` : `<${name}>`;
  return replacement(`Write ${tag}`, rangeAt(at, typed.length), tag);
}

/** Gives `p>` its `<`, where it begins a line or follows a tag before an end tag that closes nothing. */
export function mistypedStartFix(source: string, { from, name }: EndTag): Fix | undefined {
  const before = source.slice(Math.max(0, from - WINDOW), from);
  const at = before.lastIndexOf(`${name}>`);
  if (at < 0 || !/[>\n][ \t]*$/.test(before.slice(Math.max(0, at - 80), at))) return undefined;
  return replacement(`Write <${name}>`, rangeAt(from - before.length + at), '<');
}

/** Mends `/p>` in an element that is never closed, or `<p/>` if it holds text. Its content ends at `to`. */
export function mistypedEndTag(
  source: string,
  { name, to: from }: StartTag,
  to: number,
  holdsText: boolean,
): Edit | undefined {
  const empty = `<${name}/>`;
  // The empty element has been taken for the first of its siblings.
  const endsEmpty = holdsText && source.startsWith(empty, to);
  const content = source.slice(from, endsEmpty ? to + empty.length : to);
  const typed = holdsText && content.includes(empty) ? empty : `/${name}>`;
  if (!content.includes(typed) || content.includes(`</${name}>`)) return undefined;
  return { ...rangeAt(from + content.indexOf(typed), typed.length), insert: `</${name}>` };
}
