// The QTI documents in a zip.
import type { Element } from '@xmldom/xmldom';
import { Unreadable } from '../../../../base/unreadable.ts';
import { counted, quote } from '../../../../base/wording.ts';
import type { Zip } from '../../../../base/zip.ts';
import { decodeText } from '../../../../xml/decode-text.ts';
import { filesOf, normalised } from '../../package-files.ts';
import { attribute, descendants } from '../elements.ts';
import { parseQuizXml } from '../parse.ts';
import { unusable, type Quiz, type QuizItem } from '../record.ts';
import { type QtiDocument, qtiQuizzes } from './documents.ts';

const XML_FILE = /\.(xml|qti|dat)$/i;
const QTI_ROOT = /<(?:\w+:)?(questestinterop|assessmentItem)[\s>]/;
const CANVAS_SETTINGS = /(^|\/)assessment_meta\.xml$/;
const TEST_ROOT = /<(?:\w+:)?assessmentTest[\s>]/;
const MANIFEST = /(^|\/)imsmanifest\.xml$/;
/** The types of a manifest's resources that are read, or that only serve others. */
const ACCOUNTED_FOR = /qti|assessment|associatedcontent/i;

/** Null if the zip holds no QTI. */
export function readQtiPackage(zip: Zip): Quiz[] | null {
  const readText = (name: string): string =>
    decodeText(zip.read(name) ?? new Uint8Array()).text ?? '';
  const files = filesOf(zip);
  const found: (QtiDocument & { name: string })[] = [];
  let test: PackagedTest | undefined;
  const damaged: QuizItem[] = [];
  const settings: Element[] = [];
  const manifestName = zip.names.find((name) => MANIFEST.test(name));
  const manifest = manifestName ? readText(manifestName) : '';

  for (const name of zip.names.filter((one) => isToBeRead(one, zip))) {
    const text = readText(name);
    const rootName = QTI_ROOT.exec(text)?.[1];
    try {
      if (rootName) found.push({ name, root: parseQuizXml(text, 'item'), findFile: files(name) });
      else if (CANVAS_SETTINGS.test(name)) settings.push(parseQuizXml(text));
      else if (TEST_ROOT.test(text)) test ??= readTest(parseQuizXml(text), name);
    } catch (error) {
      if (!(error instanceof Unreadable) || error.diagnostic.rule === 'limit-exceeded') throw error;
      damaged.push(damagedFile(name, rootName));
    }
  }
  if (found.length + damaged.length === 0) return null;
  const documents = inOrderOf([...(test?.paths ?? []), ...pathsIn(manifest)], found);
  const [first = { items: [] }, ...rest] = qtiQuizzes(documents, settings);
  const items = [...first.items, ...damaged, ...(test?.losses ?? []), ...otherContent(manifest)];
  return [{ ...first, title: first.title ?? test?.title, items }, ...rest];
}

/** QTI 2 keeps a quiz's title and order in a file of their own. */
interface PackagedTest {
  readonly title: string;
  readonly paths: readonly string[];
  readonly losses: readonly QuizItem[];
}

function readTest(root: Element, path: string): PackagedTest {
  const paths = descendants(root, 'assessmentItemRef').map((item) =>
    normalised(`${path}/../${attribute(item, 'href')}`),
  );
  const hasRules = descendants(root, /^(selection|timeLimits|branchRule)$/).length > 0;
  const message = "The test's random draws, time limits and branches were left out.";
  return {
    title: attribute(root, 'title'),
    paths,
    losses: hasRules ? [{ kind: 'loss', message }] : [],
  };
}

/** A Canvas cartridge holds each quiz twice: once cut down to the standard, and once whole. */
function isToBeRead(name: string, zip: Zip): boolean {
  const [, base, ident] = /^(.*?)([^/]+)\/assessment_qti\.xml$/.exec(name) ?? [];
  const isCutDown = ident && zip.names.includes(`${base}non_cc_assessments/${ident}.xml.qti`);
  return XML_FILE.test(name) && !isCutDown && !MANIFEST.test(name) && !name.startsWith('__MACOSX/');
}

/** A zip's own order means nothing. What `paths` does not name comes last. */
function inOrderOf<File extends { name: string }>(
  paths: readonly string[],
  files: readonly File[],
): File[] {
  const places = new Map(paths.map((path, place) => [path, place] as const).toReversed());
  const placeOf = ({ name }: File): number => places.get(name) ?? paths.length;
  return files.toSorted((a, b) => placeOf(a) - placeOf(b));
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

function pathsIn(manifest: string): string[] {
  return Array.from(manifest.matchAll(/\bhref\s*=\s*["']([^"']*)/g), ([, path = '']) => path);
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
