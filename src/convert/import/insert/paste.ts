// A paste becomes what fits at the cursor.
import { applyEdits, type Diagnostic, type Edit, type Range } from '../../../base/diagnostic.ts';
import { gapsFor, holdsStyledText } from '../../../oboxml/assist/allowed.ts';
import { elementAt, type SourceElement } from '../../../oboxml/assist/element.ts';
import { readTree } from '../../../oboxml/assist/tree.ts';
import { spellText } from '../../../oboxml/format/spelling.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { type Imported, warningsOf } from '../material.ts';
import { IMAGE_ROOM, ImportState } from '../state.ts';
import { questionsOf } from '../summary.ts';
import { type Clipboard, recognise } from './clipboard.ts';
import { literalAt } from './literal.ts';
import { type Placed, placeImport } from './place.ts';
import { asItems, isInList, markupLines } from './words.ts';

export interface Pasted extends Placed {
  /** What it was taken for, unless it was only plain words. */
  readonly kind?: string;
  /** "14 of 17 questions", if it had any. */
  readonly questions?: string;
}

/** Inside a sentence, "2. " and "# " are its words, and begin no list and no heading. */
const BLOCK_MARKER = /^(\s*\d*)([-+>#.)] )/;

/** The module's text after the paste. Null for what should be pasted as it is. */
export async function paste(
  whole: string,
  { from, to }: Range,
  clipboard: Clipboard,
): Promise<Pasted | null> {
  const source = whole.slice(0, from) + whole.slice(to);
  const here = elementAt(readTree(source), from);
  const text = build.cleanText(clipboard.text);
  const edited = (edit: Edit, diagnostics: Diagnostic[] = []): Placed => ({
    source: applyEdits(source, [edit]),
    end: edit.from + edit.insert.length,
    diagnostics,
  });
  const inPlace = (insert: string): Edit => ({ from, to: from, insert });

  const literal = literalAt(here, from, text);
  if (literal !== undefined) return literal === text ? null : edited(inPlace(literal));

  const isInText = holdsStyledText(here);
  const isOneLine = !text.trim().includes('\n');
  const options = { imageRoom: imageRoomIn(source) };
  // A link cannot hold another.
  const html = here.isWithin('a') ? '' : clipboard.html;
  let recognised = await recognise({ text: clipboard.text, html }, options);
  if (isInText && isOneLine && recognised?.kind === 'Markdown') {
    recognised = await recognise({ text: text.replace(BLOCK_MARKER, '$1\\$2'), html: '' }, options);
  }
  if (!recognised) return null;

  const { imported } = recognised;
  if (isOneLine && !recognised.kind) {
    const isPlain = !/\$|\\[([]/.test(text);
    if (isInText && isPlain) return edited(inPlace(spellText(text.replaceAll('\n', ''))));
    // A word is not worth a page or a module, and belongs nowhere but at the cursor.
    if (!isInText && (source.trim() === '' || !gapsFor(here, 'Text'))) return null;
  }
  const about = { kind: recognised.kind ?? 'plain text', questions: questionsOf(imported) };
  const diagnostics = warningsOf(imported.losses);
  if (source.trim() === '') return { source: recognised.source, end: 0, diagnostics, ...about };

  const state = new ImportState();
  for (const loss of imported.losses) state.losses.push(loss);
  const lines = isInText || isInList(here) ? markupLines(imported.blocks, state) : undefined;
  const [only, another] = lines ?? [];
  if (isInText && only && !another) {
    const [before, after] = [/^[^\S\n]/, /[^\S\n]$/].map((edge) => (edge.test(text) ? ' ' : ''));
    const kind = only.markup.includes('<') ? about.kind : undefined;
    return { ...edited(inPlace(before + only.markup + after), diagnostics), kind };
  }
  if (lines && isInList(here)) {
    return { ...edited(asItems(here, from, lines), diagnostics), ...about };
  }
  const placed = placeBlocks(source, from, imported, state);
  return placed && { ...placed, ...about };
}

/** A picture's Figure, or any other blocks. An empty paragraph at the cursor gives way to them. */
export function placeBlocks(
  source: string,
  cursor: number,
  imported: Imported,
  state: ImportState,
): Placed | null {
  const tree = readTree(source);
  const here = elementAt(tree, cursor);
  // Questions may go elsewhere, and leave the paragraph's parent with nothing.
  const isSpare = here.parent?.schema?.component === 'Page' || questionsOf(imported) === '';
  if (!isSpare || !isEmptyParagraph(here)) return placeImport(tree, cursor, imported, state);
  const without = readTree(source.slice(0, here.from) + source.slice(here.to));
  return placeImport(without, here.from, imported, state);
}

function isEmptyParagraph({ shape, source, content }: SourceElement): boolean {
  return shape.name === 'p' && source.slice(content.from, content.to).trim() === '';
}

export function imageRoomIn(source: string): number {
  const addresses = source.match(/data:image\/[^"']*/g) ?? [];
  return addresses.reduce((room, { length }) => room - length, IMAGE_ROOM);
}
