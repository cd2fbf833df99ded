import { strToU8, zipSync } from 'fflate';
import mammoth from 'mammoth';
import { Unreadable } from '../../../base/unreadable.ts';
import { Zip } from '../../../base/zip.ts';
import type { Input } from '../../input.ts';
import { treeToPieces } from '../html/index.ts';
import {
  element,
  type Element,
  findAll,
  localName,
  lossElement,
  textOf,
  toMarkup,
} from '../html/tree.ts';
import { COMMENTS_LOST } from '../html/word.ts';
import { readDocument } from '../lesson.ts';
import type { Material } from '../material.ts';
import type { ImportState } from '../state.ts';
import { Lists } from './numbering.ts';
import { readPart, relationshipsOf, relationshipsPath, targetsOf } from './package.ts';
import { Preparation } from './prepare.ts';
import { Styles } from './styles.ts';

const OPTIONS = {
  includeDefaultStyleMap: false,
  ignoreEmptyParagraphs: false,
};

/** What mammoth says of styles, which are read here, and of settings that hold no content. */
const HARMLESS_MESSAGE =
  /style|ignored: (?:w:\w*(?:Pr|PrEx|Start|End)\b|w:\w*(?:note|ation)Ref\b|w:\w*[sS]eparator)/;

/** Null for a zip that has no Word document in it. */
export async function readDocx(input: Input, state: ImportState): Promise<Material | null> {
  const zip = new Zip(input.bytes);
  const [main = 'word/document.xml'] = targetsOf(relationshipsOf(zip, ''), 'officeDocument');
  const document = readPart(zip, main);
  if (!document || localName(document) !== 'document') return null;

  const related = relationshipsOf(zip, main);
  const pathOf = (kind: string): string => targetsOf(related, kind)[0] ?? `word/${kind}.xml`;
  const styles = new Styles(readPart(zip, pathOf('styles')));
  const preparation = new Preparation(
    styles,
    new Lists(readPart(zip, pathOf('numbering')), styles),
  );

  // mammoth gets only the parts with text, so that it unpacks nothing that is not bounded.
  // It has no use for the styles here, but fails on a table if there is no such part.
  const files: Record<string, Uint8Array> = { 'word/styles.xml': strToU8('<styles/>') };
  for (const [kind, path] of [
    ['document', main],
    ['footnotes', pathOf('footnotes')],
    ['endnotes', pathOf('endnotes')],
  ] as const) {
    const part = path === main ? document : readPart(zip, path);
    const links = readPart(zip, relationshipsPath(path));
    if (part) {
      files[`word/${kind}.xml`] = strToU8(preparation.prepare(part, relationshipsOf(zip, path)));
    }
    if (links) files[relationshipsPath(`word/${kind}.xml`)] = strToU8(toMarkup(links));
  }
  state.onProgress?.(0.2);
  const { value, messages } = await convert(files);
  state.onProgress?.(0.7);

  const root = preparation.restore(value);
  const aside = ['header', 'footer', 'comments'].flatMap((kind) => targetsOf(related, kind));
  const losses = [
    ...messages
      .filter(({ message }) => !HARMLESS_MESSAGE.test(message))
      .map(({ message }) => lossElement('Part of the document was not read.', message)),
    ...aside
      .flatMap((path) => wordsIn(readPart(zip, path)))
      .map((words) => lossElement(COMMENTS_LOST, words)),
  ];
  const body = element('div', { style: 'white-space:pre-wrap' }, [...root.children, ...losses]);
  const pieces = treeToPieces(element('#root', {}, [body]), state, {
    findFile: (path) => zip.read(path),
  });
  return readDocument(pieces, state);
}

async function convert(
  files: Record<string, Uint8Array>,
): ReturnType<typeof mammoth.convertToHtml> {
  const { buffer } = zipSync(files, { level: 0 });
  // Its build for browsers takes the one, and its build for Node the other.
  const source = { arrayBuffer: buffer, buffer };
  try {
    return await mammoth.convertToHtml(source, OPTIONS);
  } catch {
    const message = 'This Word document is damaged. Open it in Word, and save it again.';
    throw Unreadable.because('bad-document', message);
  }
}

/** The words of a part, unless it has none but a page number. */
function wordsIn(part: Element | undefined): string[] {
  const texts = part ? findAll(part, (inner) => localName(inner) === 't') : [];
  const words = texts.map(textOf).join('').trim();
  return /\p{L}{3}/u.test(words.replace(/\bpage\b/i, '')) ? [words] : [];
}
