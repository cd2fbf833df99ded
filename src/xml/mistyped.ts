// Tags with a slip in their punctuation. Read as text, their remains would be shown to learners.

import type { Edit, Fix } from '../base/diagnostic.ts';
import { rangeAt, replacement } from './faults.ts';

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

/** Mends `/p>` or `<p/>` in the content of a `name` that is never closed, which begins at `from`. */
export function mistypedEndTag(content: string, from: number, name: string): Edit | undefined {
  const typed = [`<${name}/>`, `/${name}>`].find((each) => content.includes(each));
  if (!typed || content.includes(`</${name}>`)) return undefined;
  return { ...rangeAt(from + content.indexOf(typed), typed.length), insert: `</${name}>` };
}
