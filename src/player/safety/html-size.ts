// A browser opens each unclosed <b>, <i> or <font> again in every later block, so that a few
// kilobytes of HTML can make a million elements. This finds out before the browser is asked.

const MAX_TAGS = 5_000;
const MAX_LENGTH = 2_000_000;
const MAX_COPIES = 30_000;
/** A copy of a tag with this many characters costs as much as one more element. */
const CHARACTERS_PER_ELEMENT = 100;

/** The elements that HTML calls formatting elements. */
const REOPENED = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)(?=[\s/>])/i;
const EMPTY = /^(br|hr|img|wbr)$/;
/** What follows the `<` of a tag that is plainly written: its slash, its name and its attributes. */
const WHOLE_TAG = /^(\/?)([a-z][a-z\d]*)(?:\s+[\w:-]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'>]+))?)*\s*\/?>/i;

interface OpenTag {
  /** Empty if no end tag is sure to close it. */
  readonly name: string;
  readonly cost: number;
}

/**
 * At most how many elements a browser adds to those that are written. An end tag counts only where
 * it plainly closes the tag before it: any other might be ignored, or stand in a comment or a value.
 */
export function copiesIn(html: string): number {
  const open: OpenTag[] = [];
  let openCost = 0;
  let copies = 0;
  let rest = html.length;
  for (const piece of html.split('<', MAX_TAGS + 1).slice(1)) {
    const [tag, slash, written = ''] = WHOLE_TAG.exec(piece) ?? [];
    const name = written.toLowerCase();
    if (slash) {
      if (open.at(-1)?.name === name) openCost -= open.pop()?.cost ?? 0;
    } else if (!EMPTY.test(name)) {
      const length = tag?.length ?? rest;
      const cost = REOPENED.test(piece) ? 1 + length / CHARACTERS_PER_ELEMENT : 0;
      open.push({ name, cost });
      openCost += cost;
    }
    copies += openCost;
    rest -= piece.length;
  }
  return copies;
}

export function isTooLarge(html: string): boolean {
  const hasTooManyTags = html.split('<', MAX_TAGS + 1).length > MAX_TAGS;
  return html.length > MAX_LENGTH || hasTooManyTags || copiesIn(html) > MAX_COPIES;
}
