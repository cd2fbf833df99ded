// Markup with a slip in their punctuation. Read as text, its remains would be shown to learners.

import type { Edit, Fix, Range } from '../base/diagnostic.ts';
import { Faults, escapeLessThan, rangeAt, replacement } from './faults.ts';
import { OBOXML } from './references.ts';
import { scanStartTag } from './start-tag.ts';
import type { EndTag, StartTag } from './tokens.ts';
import { VOID_IN_HTML } from './vocabulary.ts';

const SPACED_OR_BACKSLASHED = /<( ?\\\/?| ?\/| ) ?([A-Za-z]\w*)>/y;
/** A comment with a hyphen too few, or with the dashes that a word processor makes of two. */
const MISTYPED_COMMENT = /<![-–—]{1,3}([^<>]{0,500}?)[-–—]{1,3}>/y;
/** An `<?xml …?>` declaration from its name to a `>` that lacks its `?`. */
const DECLARATION_REST = /^xml\s[^<>]{0,200}>/;
/** How far the other tag of the pair is looked for. */
const WINDOW = 5000;
/** Only white space, back to the start of the line or to a tag. */
const AFTER_TAG_OR_INDENT = /[>\n][ \t]{0,80}$/;

/** Mends the markup that a `<` at `at` was meant to begin, if it was meant to begin any. */
export function mistypedMarkupFix(source: string, at: number): Fix | undefined {
  MISTYPED_COMMENT.lastIndex = at;
  const [typed, note] = MISTYPED_COMMENT.exec(source) ?? [];
  if (!typed) return mistypedTagFix(source, at);
  return replacement('Write it as <!-- … -->', rangeAt(at, typed.length), `<!--${note}-->`);
}

/** Where a comment, CDATA section or instruction that is never closed was meant to end. */
export function likeliestSectionEnd(
  source: string,
  opening: Range,
  close: string,
): { to: number; fix: Fix } {
  const title = `Close it with ${close}`;
  const rest = source.slice(opening.to);
  const declaration = close === '?>' && DECLARATION_REST.exec(rest);
  if (declaration) {
    const to = opening.to + declaration[0].length;
    return { to, fix: replacement(title, rangeAt(to - 1), '?') };
  }
  // Ending it with its line, or at an end tag, keeps the rest of the document readable.
  const to = opening.to + rest.search(/[\n\r]|<\/|$/);
  if (close === '?>' && !rest.startsWith('xml')) return { to, fix: escapeLessThan(opening.from) };
  return { to, fix: replacement(title, rangeAt(to), close === '-->' ? ' -->' : close) };
}

/** Mends `<\p>`, `< /p>` or `< p>` at `at`, if the other tag of its pair has no other partner. */
function mistypedTagFix(source: string, at: number): Fix | undefined {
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
  if (at < 0 || !AFTER_TAG_OR_INDENT.test(before.slice(0, at))) return undefined;
  return replacement(`Write <${name}>`, rangeAt(from - before.length + at), '<');
}

/** The tag of `<Page/>…</Page>`: the last sibling of the end tag's name, if that closes itself. */
export function closedTooEarly(
  source: string,
  { name }: EndTag,
  siblings: readonly number[],
): Range | undefined {
  const nameLength = '<'.length + name.length;
  const from = siblings.findLast(
    (at) => source.startsWith(name, at + 1) && /[\s/>]/.test(source.charAt(at + nameLength)),
  );
  if (from === undefined || VOID_IN_HTML.has(name)) return undefined;
  const scan = { source: source.slice(from, from + WINDOW), dialect: OBOXML, faults: new Faults() };
  const tag = scanStartTag(scan, 0, nameLength);
  return tag.selfClosing && scan.faults.count === 0 ? rangeAt(from, tag.to) : undefined;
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
