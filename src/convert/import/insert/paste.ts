// A paste becomes what fits at the cursor.
import type { Diagnostic, Range } from '../../../base/diagnostic.ts';
import { holdsStyledText } from '../../../oboxml/assist/allowed.ts';
import { elementAt, type SourceElement, tokenBefore } from '../../../oboxml/assist/element.ts';
import { readTree } from '../../../oboxml/assist/tree.ts';
import { componentName } from '../../../oboxml/component-types.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import { spellText } from '../../../oboxml/format/spelling.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { itemsOf } from '../../../oboxml/model/text.ts';
import { escapeAttribute } from '../../../xml/escape.ts';
import { type Imported, warningsOf } from '../material.ts';
import { IMAGE_ROOM, ImportState, isMark } from '../state.ts';
import { questionsOf } from '../summary.ts';
import { type Clipboard, recognise } from './clipboard.ts';
import { fragmentOf, type Placed, placeImport } from './place.ts';

export interface Pasted extends Placed {
  /** What it was taken for, unless it was only plain words. */
  readonly kind?: string;
  /** "14 of 17 questions", if it had any. */
  readonly questions?: string;
}

const HAS_REFERENCE = /&(?:#\w+|[a-z]+);/;

/** The module's text after the paste. Null for what should be pasted as it is. */
export async function paste(
  whole: string,
  { from, to }: Range,
  clipboard: Clipboard,
): Promise<Pasted | null> {
  const source = whole.slice(0, from) + whole.slice(to);
  const here = elementAt(readTree(source), from);
  const text = build.cleanText(clipboard.text);
  const inPlace = (insert: string, diagnostics: Diagnostic[] = []): Placed => ({
    source: source.slice(0, from) + insert + source.slice(from),
    end: from + insert.length,
    diagnostics,
  });

  const token = tokenBefore(here, from);
  if (token && token.kind !== 'text' && (from < token.to || source[from - 1] !== '>')) {
    const isInValue =
      token.kind === 'start' &&
      /=\s*"[^"]*$/.test(source.slice(token.from, from).replaceAll(/"[^"]*"/g, ''));
    return isInValue && !HAS_REFERENCE.test(text)
      ? inPlace(escapeAttribute(text.replaceAll(/\s*\n\s*/g, ' ')))
      : null;
  }
  if (source[from - 1] === '<') return null;
  if (['pre', 'Code', 'latex', 'code', 'extension'].some((name) => here.isWithin(name))) {
    return HAS_REFERENCE.test(text) ? null : inPlace(spellText(text));
  }

  const recognised = await recognise(clipboard, { imageRoom: imageRoomIn(source) });
  if (!recognised) return null;
  const { imported, kind } = recognised;
  const about = { kind, questions: questionsOf(imported) };
  if (source.trim() === '') {
    if (!kind && !text.trim().includes('\n')) return null;
    return {
      source: recognised.source,
      end: 0,
      diagnostics: warningsOf(imported.losses),
      ...about,
    };
  }

  const state = new ImportState();
  for (const loss of imported.losses) state.losses.push(loss);
  const isInText = holdsStyledText(here);
  if (isInText && !kind && !text.trim().includes('\n') && !/[$\\]/.test(text)) {
    return inPlace(spellText(text.replaceAll('\n', '')));
  }
  const words = isInText ? inlineOf(imported.blocks, state) : undefined;
  if (words !== undefined) {
    const [before, after] = [/^[^\S\n]/, /[^\S\n]$/].map((edge) => (edge.test(text) ? ' ' : ''));
    const isStyled = words.includes('<');
    return {
      ...inPlace(before + words + after, warningsOf(state.losses)),
      kind: isStyled ? (kind ?? 'formulas') : undefined,
    };
  }
  const placed = placeBlocks(source, from, imported, state);
  return (
    placed && {
      ...placed,
      ...about,
      kind: kind ?? (imported.blocks.length > 1 ? 'paragraphs' : undefined),
    }
  );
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
  if (!isEmptyParagraph(here)) return placeImport(tree, cursor, imported, state);
  return placeImport(
    readTree(source.slice(0, here.from) + source.slice(here.to)),
    here.from,
    imported,
    state,
  );
}

function isEmptyParagraph({ shape, source, content, parent }: SourceElement): boolean {
  const isSpare = parent?.schema?.component === 'Page';
  return isSpare && shape.name === 'p' && source.slice(content.from, content.to).trim() === '';
}

export function imageRoomIn(source: string): number {
  const addresses = source.match(/data:image\/[^"']*/g) ?? [];
  return addresses.reduce((room, { length }) => room - length, IMAGE_ROOM);
}

/** The markup of blocks that are just one line of text, with the comments on what it lost. */
function inlineOf(blocks: readonly DraftNode[], state: ImportState): string | undefined {
  const [only, another] = blocks.filter((block) => !isMark(block));
  if (!only || another) return undefined;
  const name = componentName(only.type);
  const [item, second] = itemsOf(only);
  if (second || !item || !['Text', 'Heading', 'List'].includes(name ?? '')) return undefined;
  const paragraph = { ...build.paragraph(''), content: { textGroup: [{ ...item, data: null }] } };
  const { xml } = fragmentOf([paragraph, ...blocks.filter(isMark)], state);
  return xml
    .replace(/^<p>/, '')
    .replace(/<\/p>\s*/, '')
    .replaceAll('\n', '');
}
