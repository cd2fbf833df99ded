// The importers' rows of the table of formats.
import { isZip } from '../../base/zip.ts';
import { type Format, type Reading, refused } from '../format.ts';
import type { Input } from '../input.ts';
import { type ImportFormat, markupKind } from './detect.ts';
import type { ReadMaterial } from './run.ts';
import { whyNotText, whyUnread } from './unread.ts';

function importer(
  id: ImportFormat,
  matches: (input: Input) => boolean,
  load: () => Promise<ReadMaterial>,
): Format {
  async function read(input: Input): Promise<Reading | null> {
    const [{ importWith }, readMaterial] = await Promise.all([import('./run.ts'), load()]);
    return importWith(readMaterial, input);
  }
  return { id, reader: { holds: 'module', matches, read } };
}

function refuser(id: string, why: (input: Input) => string | undefined): Format {
  return {
    id,
    reader: {
      holds: 'module',
      matches: (input) => why(input) !== undefined,
      read: (input) => refused('unknown-format', why(input) ?? ''),
    },
  };
}

const isZipped = ({ bytes }: Input): boolean => isZip(bytes);
const isQti = (input: Input): boolean =>
  isZipped(input) || input.root === 'questestinterop' || input.root === 'assessmentItem';
const isMoodle = ({ root }: Input): boolean => root === 'quiz';
const isEdx = ({ root }: Input): boolean => root === 'problem';
const isHtml = (input: Input): boolean => markupKind(input) === 'html';
const isAnyText = (): boolean => true;

/** Those that a signature or a root element gives away. */
export const DOCUMENT_ROWS = [
  importer('docx', isZipped, async () => (await import('./docx/read.ts')).readDocx),
  importer('qti', isQti, async () => (await import('./quiz/read-xml.ts')).readQti),
  importer('moodle-xml', isMoodle, async () => (await import('./quiz/read-xml.ts')).readMoodle),
  importer('edx', isEdx, async () => (await import('./quiz/read-xml.ts')).readEdx),
  importer('html', isHtml, async () => (await import('./html/read.ts')).readHtml),
  refuser('unread', whyUnread),
];

/** Those of any text that is left. */
export const TEXT_ROWS = [
  refuser('not-text', whyNotText),
  importer('gift', isAnyText, async () => (await import('./quiz/read-text.ts')).readGift),
  importer('quiz-text', isAnyText, async () => (await import('./quiz/read-text.ts')).readTyped),
  importer('markdown', isAnyText, async () => (await import('./markdown/read.ts')).readMarkdown),
];
