// The importers' rows of the table of formats.
import { Unreadable } from '../../base/unreadable.ts';
import type { Format } from '../format.ts';
import type { Input } from '../input.ts';
import { headOf } from '../sniff.ts';
import { type ImportFormat, markupKind } from './detect.ts';
import type { ReadMaterial } from './run.ts';
import { whyNotText, whyUnread } from './unread.ts';

function importer(
  id: ImportFormat,
  matches: (input: Input) => boolean,
  load: () => Promise<ReadMaterial>,
): Format {
  async function read(input: Input): ReturnType<typeof import('./run.ts').importWith> {
    const [{ importWith }, readMaterial] = await Promise.all([import('./run.ts'), load()]);
    return importWith(readMaterial, input);
  }
  return { id, reader: { holds: 'module', matches, read } };
}

function refuser(id: string, why: (input: Input) => string | undefined): Format {
  const fault = (input: Input): Unreadable =>
    Unreadable.because('unknown-format', why(input) ?? '');
  return {
    id,
    reader: {
      holds: 'module',
      matches: (input) => why(input) !== undefined,
      read: (input) => ({ kind: 'refused', diagnostics: [fault(input).diagnostic] }),
    },
  };
}

const isZip = ({ bytes }: Input): boolean => bytes[2] === 3 && headOf(bytes).startsWith('PK');
const isQti = (input: Input): boolean =>
  isZip(input) || input.root === 'questestinterop' || input.root === 'assessmentItem';

/** Those that a signature or a root element gives away. */
export const DOCUMENT_ROWS = [
  importer('docx', isZip, async () => (await import('./docx/read.ts')).readDocx),
  importer('qti', isQti, async () => (await import('./quizzes.ts')).readQti),
  importer(
    'moodle-xml',
    ({ root }) => root === 'quiz',
    async () => (await import('./quizzes.ts')).readMoodle,
  ),
  importer(
    'edx',
    ({ root }) => root === 'problem',
    async () => (await import('./quizzes.ts')).readEdx,
  ),
  importer(
    'html',
    (input) => markupKind(input) === 'html',
    async () => (await import('./html/read.ts')).readHtml,
  ),
  refuser('unread', whyUnread),
];

/** Those of any text that is left. */
export const TEXT_ROWS = [
  refuser('not-text', whyNotText),
  importer(
    'gift',
    () => true,
    async () => (await import('./quizzes.ts')).readGift,
  ),
  importer(
    'quiz-text',
    () => true,
    async () => (await import('./quizzes.ts')).readTypedQuiz,
  ),
  importer(
    'markdown',
    () => true,
    async () => (await import('./markdown/read.ts')).readMarkdown,
  ),
];
