// QTI documents, alone or in a zip, as quizzes.
import type { Element } from '@xmldom/xmldom';
import { LIMITS, limitExceeded } from '../../../../base/limits.ts';
import { Unreadable } from '../../../../base/unreadable.ts';
import { counted, quote } from '../../../../base/wording.ts';
import type { Zip } from '../../../../base/zip.ts';
import { decodeText } from '../../../../xml/decode-text.ts';
import { filesOf } from '../../package-files.ts';
import { attribute, children, descendants, nameOf } from '../elements.ts';
import { parseQuizXml } from '../parse.ts';
import { unusable, type FindFile, type Quiz, type QuizItem } from '../record.ts';
import { readAssessmentItem } from './item-2.ts';
import { readAssessment } from './quizzes.ts';

export interface QtiDocument {
  readonly root: Element;
  readonly findFile?: FindFile;
}

/** The characters of OboXML around a question's own words. */
const SMALLEST_QUESTION = 200;
const XML_FILE = /\.(xml|qti|dat)$/i;
const QTI_ROOT = /<(?:\w+:)?(questestinterop|assessmentItem)[\s>]/;
const CANVAS_SETTINGS = /(^|\/)assessment_meta\.xml$/;
const MANIFEST = /(^|\/)imsmanifest\.xml$/;
/** The types of a manifest's resources that are read, or that only serve others. */
const ACCOUNTED_FOR = /qti|assessment|associatedcontent/i;

/** Null if the zip holds no QTI. */
export function readQtiPackage(zip: Zip): Quiz[] | null {
  const textOf = (name: string): string =>
    decodeText(zip.read(name) ?? new Uint8Array()).text ?? '';
  const files = filesOf(zip);
  const documents: QtiDocument[] = [];
  const damaged: QuizItem[] = [];
  const settings: Element[] = [];
  const [manifestName] = zip.names.filter((name) => MANIFEST.test(name));
  const manifest = manifestName ? textOf(manifestName) : '';

  for (const name of inOrderOf(
    manifest,
    zip.names.filter((one) => isToBeRead(one, zip)),
  )) {
    const text = textOf(name);
    const rootName = QTI_ROOT.exec(text)?.[1];
    try {
      if (rootName) documents.push({ root: parseQuizXml(text, 'item'), findFile: files(name) });
      else if (CANVAS_SETTINGS.test(name)) settings.push(parseQuizXml(text));
    } catch (error) {
      if (!(error instanceof Unreadable) || error.diagnostic.rule === 'limit-exceeded') throw error;
      damaged.push(damagedFile(name, rootName));
    }
  }
  if (documents.length + damaged.length === 0) return null;
  const [first = { items: [] }, ...rest] = readQti(documents, settings);
  return [{ ...first, items: [...first.items, ...damaged, ...otherContent(manifest)] }, ...rest];
}

/** A Canvas cartridge holds each quiz twice: once cut down to the standard, and once whole. */
function isToBeRead(name: string, zip: Zip): boolean {
  const [, base, ident] = /^(.*?)([^/]+)\/assessment_qti\.xml$/.exec(name) ?? [];
  const isCutDown = ident && zip.names.includes(`${base}non_cc_assessments/${ident}.xml.qti`);
  return XML_FILE.test(name) && !isCutDown && !MANIFEST.test(name) && !name.startsWith('__MACOSX/');
}

/** A zip's own order means nothing. What the manifest does not name comes last. */
function inOrderOf(manifest: string, names: readonly string[]): string[] {
  const addresses = Array.from(manifest.matchAll(/\bhref\s*=\s*["']([^"']*)/g), ([, href]) => href);
  const places = new Map(addresses.map((href, place) => [href, place] as const).toReversed());
  const placeOf = (name: string): number => places.get(name) ?? addresses.length;
  return names.toSorted((a, b) => placeOf(a) - placeOf(b));
}

function damagedFile(name: string, rootName: string | undefined): QuizItem {
  if (rootName !== 'assessmentItem') {
    return {
      kind: 'loss',
      message: `The file ${quote(name, 80)} was left out: its XML is damaged.`,
    };
  }
  return { kind: 'question', title: name, prompt: '', response: unusable('its XML is damaged') };
}

function otherContent(manifest: string): QuizItem[] {
  const others = (manifest.match(/<(\w+:)?resource\s[^<>]*>/g) ?? []).filter((resource) => {
    const type = /\btype\s*=\s*["']([^"']*)/.exec(resource)?.[1] ?? '';
    const isImage = /\.(png|jpe?g|gif|webp|svg)["']/i.test(resource);
    return !ACCOUNTED_FOR.test(type) && !isImage;
  });
  if (others.length === 0) return [];
  const message = `Only the package's quizzes were imported. It also holds ${counted(others.length, 'other item')}, such as pages and files.`;
  return [{ kind: 'loss', message }];
}

/** Each assessment is a quiz, and so is each bank that none draws from. Loose items make one more. */
export function readQti(
  documents: readonly QtiDocument[],
  settings: readonly Element[] = [],
): Quiz[] {
  const byIdent = (elements: readonly Element[], name: string): Map<string, Element> =>
    new Map(elements.map((element) => [attribute(element, name), element]));
  const settingsByIdent = byIdent(settings, 'identifier');
  const banks = byIdent(
    documents.flatMap(({ root }) => children(root, 'objectbank')),
    'ident',
  );
  const drawnFrom = new Map<Element, Element[]>();

  function bank(ident: string): Element[] | undefined {
    const found = banks.get(ident);
    if (!found) return undefined;
    const items = drawnFrom.get(found) ?? descendants(found, 'item');
    drawnFrom.set(found, items);
    return items;
  }
  // Many groups may draw on one bank, and each gets its own copy of the questions.
  let copied = 0;
  function countCopy(item: Element): void {
    copied += SMALLEST_QUESTION + (item.textContent?.length ?? 0);
    if (copied > LIMITS.xmlSize) throw new Unreadable(limitExceeded('xmlSize'));
  }
  const read = (element: Element, findFile?: FindFile): Quiz =>
    readAssessment(element, {
      findFile,
      bank,
      countCopy,
      settingsOf: (ident) => settingsByIdent.get(ident),
    });
  const readAll = (name: string): Quiz[] =>
    documents.flatMap(({ root, findFile }) =>
      children(root, name)
        .filter((element) => !drawnFrom.has(element))
        .map((element) => read(element, findFile)),
    );

  const quizzes = [...readAll('assessment'), ...readAll('objectbank')];
  const loose = documents.flatMap(({ root, findFile }) =>
    nameOf(root) === 'assessmentItem'
      ? readAssessmentItem(root, findFile)
      : read(root, findFile).items,
  );
  return loose.length > 0 ? [...quizzes, { items: loose }] : quizzes;
}
