import type { Piece } from './pieces.ts';
import type { Rule } from './reader.ts';
import { plainRun, type Run } from './runs.ts';
import { eachElement, element, type Element, erase, findAll, hasClass, replace } from './tree.ts';

/** The ids that Word, Google Docs, LibreOffice, pandoc, GitHub and mammoth give to notes. */
const NOTE_ID = /^_?(?:user-content-)?(?:fn|ftnt?|edn|(?:sd)?footnote|endnote)(?![-_]?ref)[-:\d]/;
const BACK_LINK = /^#_?(?:user-content-)?(?:fn|ftnt?|edn|footnote|endnote)[-_]?ref|^#sd.*anc$/;

/** Moves each note to the first reference to it, and numbers them in order. */
export function placeFootnotes(root: Element): void {
  const notes = new Map<string, Element>();
  const references: Element[] = [];
  let paragraph = root;
  eachElement(root, (found) => {
    const { name, attributes } = found;
    const id = attributes.id ?? attributes.name ?? '';
    if (name === 'p') paragraph = found;
    // Where the note's own number carries the id, the note is the paragraph around that.
    if (NOTE_ID.test(id) && paragraph !== root && name === 'a') notes.set(id, paragraph);
    else if (NOTE_ID.test(id) && name !== 'a') notes.set(id, found);
    if (isReference(found)) references.push(found);
  });

  const numbers = new Map<Element, string>();
  for (const reference of references) {
    const id = reference.attributes.href?.slice(1) ?? '';
    const note = notes.get(id.replace(/^_/, '')) ?? notes.get(id);
    if (!note || findAll(note, (inner) => inner === reference).length > 0) continue;
    const number = numbers.get(note) ?? String(numbers.size + 1);
    numbers.set(note, number);
    for (const link of findAll(note, isBackLink)) erase(link);
    // Notes inside notes are not followed, so that no chain of them can nest without end.
    for (const link of findAll(note, isReference)) link.attributes = {};
    replace(reference, element('#footnote', { number }, note.children));
    erase(note);
  }
  if (numbers.size === 0) return;
  for (const section of findAll(root, (found) => hasClass(found, /^footnotes/))) {
    for (const rule of findAll(section, ({ name }) => name === 'hr')) erase(rule);
  }
}

function isReference({ name, attributes: { href = '' } }: Element): boolean {
  return name === 'a' && href.startsWith('#') && NOTE_ID.test(href.slice(1));
}

function isBackLink({ attributes }: Element): boolean {
  return BACK_LINK.test(attributes.href ?? '');
}

export const readFootnote: Rule = ({ attributes, children }, _place, reader) => {
  const { number = '' } = attributes;
  reader.flow.addText(number, { marks: ['sup'] });
  const [first, ...rest] = reader.piecesOf(children, { marks: [], isNested: true });
  if (!first) return;

  const label: Run[] = [{ text: number, marks: ['sup'] }, plainRun(' ')];
  const opening: Piece[] =
    first.kind === 'paragraph'
      ? [{ kind: 'paragraph', runs: [...label, ...first.runs] }]
      : [{ kind: 'paragraph', runs: label }, first];
  reader.flow.addAfter({ kind: 'footnote', pieces: [...opening, ...rest] });
};
