// Files that authors bring and that are not read, each with what to do instead.
import { isZip } from '../../base/zip.ts';
import type { Input } from '../input.ts';
import { headOf } from '../sniff.ts';

const AS_DOCX = 'Save it as .docx, and import that.';
const AS_TYPED_QUIZ =
  'If it holds questions, type them as "1. Question", "a. Choice" and "*b. Right choice", or export the quiz as QTI. A table can be copied and pasted into a page.';
const AS_CONVERTED = 'Convert it to .docx or Markdown, as pandoc can, and import that.';
const AS_SLIDES = 'Copy the text of its outline view, and paste that into a page.';

const NOT_TEXT = 'This is not text, or any other kind of lesson or quiz that can be imported.';
const MOST_STRAY_CONTROLS = 20;

const startsWith = ({ bytes }: Input, ...magic: number[]): boolean =>
  magic.every((byte, at) => bytes[at] === byte);
const isNamed = ({ name = '' }: Input, pattern: RegExp): boolean => pattern.test(name);
const isOldOffice = (input: Input): boolean => startsWith(input, 0xd0, 0xcf, 0x11, 0xe0);
const holds = ({ entries }: Input, start: string): boolean =>
  entries.some((entry) => entry.startsWith(start));
const isOpenDocument = (input: Input, kind: string): boolean =>
  input.entries.length > 0 && headOf(input.bytes).includes(`opendocument.${kind}`);

const KINDS: readonly (readonly [(input: Input) => boolean, string])[] = [
  [
    ({ bytes }) => /^\s*%PDF-\d/.test(headOf(bytes)),
    'a PDF. Import the Word file that it was made from, or copy its text and paste that.',
  ],
  [
    (input) => isOldOffice(input) && isNamed(input, /\.docx$/i),
    'a Word document with a password, or an old .doc under a new name. Save it as .docx with no password.',
  ],
  [
    (input) => isOldOffice(input) && isNamed(input, /\.xlsx?$/i),
    `an Excel spreadsheet (.xls). ${AS_TYPED_QUIZ}`,
  ],
  [
    (input) => isOldOffice(input) && isNamed(input, /\.pp[st]x?$/i),
    `a PowerPoint presentation (.ppt). ${AS_SLIDES}`,
  ],
  [isOldOffice, `an old Word document (.doc), or another old Office file. ${AS_DOCX}`],
  [
    ({ bytes }) => headOf(bytes).startsWith('{\\rtf'),
    `a document in Rich Text Format (.rtf). ${AS_DOCX}`,
  ],
  [(input) => holds(input, 'ppt/'), `a PowerPoint presentation (.pptx). ${AS_SLIDES}`],
  [(input) => holds(input, 'xl/'), `an Excel spreadsheet (.xlsx). ${AS_TYPED_QUIZ}`],
  [(input) => isOpenDocument(input, 'text'), `an OpenDocument text (.odt). ${AS_DOCX}`],
  [
    (input) => isOpenDocument(input, 'spreadsheet'),
    `an OpenDocument spreadsheet (.ods). ${AS_TYPED_QUIZ}`,
  ],
  [
    (input) => isOpenDocument(input, 'presentation'),
    `an OpenDocument presentation (.odp). ${AS_SLIDES}`,
  ],
  [(input) => holds(input, 'META-INF/container.xml'), `an e-book (.epub). ${AS_CONVERTED}`],
  [(input) => isNamed(input, /\.(?:la)?tex$/i), `a LaTeX document. ${AS_CONVERTED}`],
  [
    ({ root }) => root?.startsWith('qti-') ?? false,
    'QTI 3. Export the quiz as QTI 1.2 or 2, and import that.',
  ],
  [
    (input) => isNamed(input, /\.mbz$/i),
    'a Moodle backup. Export its questions as Moodle XML, and import that.',
  ],
  [
    (input) => isNamed(input, /\.gdoc$/i),
    'only a link to Google Docs. Download the document as .docx, or copy and paste its text.',
  ],
  [
    ({ bytes }) => isZip(bytes),
    'a zip with no Word document or QTI quiz in it. Unpack it, and open the file that you want.',
  ],
  [isPicture, 'a picture. Paste it into a page, or drop it on the editor, to make a Figure of it.'],
];

/** What an input is and what to do with it, if it is of a kind that is known but not read. */
export function whyUnread(input: Input): string | undefined {
  const advice = KINDS.find(([is]) => is(input))?.[1];
  return advice && `This is ${advice}`;
}

/** The same for what no row has taken, and which would otherwise be read as Markdown. */
export function whyNotText(input: Input): string | undefined {
  if (isTable(input)) return `This is a spreadsheet saved as CSV. ${AS_TYPED_QUIZ}`;
  return isBinary(input) ? NOT_TEXT : undefined;
}

/** Not the odd stray control code, but the many that a program's file has, or WBXML's first byte. */
function isBinary({ decoded: { text }, bytes }: Input): boolean {
  const controls = (text ?? headOf(bytes)).slice(0, 4096).match(/[^\P{Cc}\s]/gu) ?? [];
  if (text === null) return controls.length > 2;
  return controls.length > MOST_STRAY_CONTROLS || text.startsWith('\x03');
}

function isPicture(input: Input): boolean {
  const isPng = startsWith(input, 0x89, 0x50, 0x4e, 0x47);
  const isJpeg = startsWith(input, 0xff, 0xd8, 0xff);
  return isPng || isJpeg || /^GIF8[79]a|^RIFF.{0,4}WEBP/s.test(headOf(input.bytes));
}

/** Named so, or rows with the same number of fields. Prose has a space after its commas. */
function isTable(input: Input): boolean {
  if (isNamed(input, /\.[ct]sv$/i)) return true;
  const text = headOf(input.bytes).replaceAll(/"[^"]*"/g, 'quoted');
  const rows = text.split(/[\r\n]+/).slice(0, -1);
  const counts = new Set(rows.map((row) => row.trim().split(/[,;](?! )|\t/).length));
  const [fields = 0] = counts;
  return rows.length > 1 && counts.size === 1 && fields >= 3;
}
