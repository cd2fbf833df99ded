// Importing into the open module: a paste, a picture, or questions from elsewhere.
import type { Edit, Range } from '../../base/diagnostic.ts';
import { editBetween } from '../../base/text-difference.ts';
import { MODULE_FORMATS, read } from '../../convert/convert.ts';
import { embedImage, LARGEST_IMAGE } from '../../convert/import/images.ts';
import type { Clipboard } from '../../convert/import/insert/clipboard.ts';
import { imageRoomIn, paste, type Pasted, placeBlocks } from '../../convert/import/insert/paste.ts';
import { addQuestions as addTo } from '../../convert/import/insert/questions.ts';
import { ImportState } from '../../convert/import/state.ts';
import { Input } from '../../convert/input.ts';
import * as build from '../../oboxml/model/build/index.ts';
import { reportProgress } from '../progress.ts';
import { describeUnplaced } from '../reasons.ts';

export interface Insertion {
  readonly edit: Edit;
  /** Where the cursor goes. */
  readonly cursor: number;
  readonly summary?: string;
  readonly notes: string[];
}

export interface NoInsertion {
  readonly reasons: string[];
}

function insertion(
  before: string,
  { source, end, diagnostics }: Pasted,
  summary?: string,
): Insertion {
  return {
    edit: editBetween(before, source),
    cursor: end,
    summary,
    notes: describeUnplaced(diagnostics),
  };
}

/** Null for what should be pasted as it is. */
export async function pasteText(
  source: string,
  selection: Range,
  clipboard: Clipboard,
): Promise<Insertion | null> {
  const pasted = await paste(source, selection, clipboard);
  if (!pasted) return null;
  const { kind, questions } = pasted;
  const summary =
    kind && `Converted ${kind} to OboXML${questions ? `: ${questions} imported` : ''}.`;
  return insertion(source, pasted, summary);
}

export async function addQuestions(
  source: string,
  { from }: Range,
  content: string | Uint8Array,
  name: string,
): Promise<Insertion | NoInsertion> {
  const options = { name, imageRoom: imageRoomIn(source), onProgress: reportProgress };
  const reading =
    typeof content === 'string'
      ? ({ kind: 'module', source: content } as const)
      : await read(new Input(content, options), MODULE_FORMATS);
  if (reading.kind !== 'module') {
    return { reasons: describeUnplaced('diagnostics' in reading ? reading.diagnostics : []) };
  }
  const added = addTo(source, from, reading);
  if (typeof added === 'string') return { reasons: [added] };
  return insertion(source, added, `${added.questions} added from ${name}.`);
}

/** Base64 takes four characters for three bytes, and the address needs a few more. */
const BYTES_PER_CHARACTER = 0.74;

export async function addPicture(
  source: string,
  { from }: Range,
  original: Uint8Array<ArrayBuffer>,
): Promise<Insertion | NoInsertion> {
  const state = new ImportState({ imageRoom: imageRoomIn(source) });
  const largest = Math.min(LARGEST_IMAGE, state.imageRoom * BYTES_PER_CHARACTER);
  const smaller =
    original.length > largest ? await shrink(original, largest).catch(() => undefined) : undefined;
  const image = embedImage(smaller ?? original, state);
  if ('reason' in image) {
    return {
      reasons: [
        `It cannot be embedded: ${image.reason}. Put it on the web, and add a Figure with its address.`,
      ],
    };
  }

  const blocks = [build.figure({ url: image.url })];
  const imported = {
    title: '',
    blocks,
    pages: [build.page(undefined, blocks)],
    assessments: [],
    losses: [],
  };
  const placed = placeBlocks(source, from, imported, state);
  if (!placed) return { reasons: ['There is no page to put it on.'] };
  const end = placed.source.lastIndexOf('alt=""', placed.end) + 'alt="'.length;
  const summary = `Added the picture${smaller ? ', made smaller to fit' : ''}. Describe it in alt.`;
  return insertion(source, { ...placed, end }, summary);
}

/** Twice Obojobo's column of text, and then less until it fits, but not so little that it is of no use. */
const WIDTHS = [1400, 1000, 700, 500];

/** As a JPEG, which every browser can write. */
async function shrink(
  bytes: Uint8Array<ArrayBuffer>,
  largest: number,
): Promise<Uint8Array | undefined> {
  const picture = await createImageBitmap(new Blob([bytes]));
  for (const width of WIDTHS) {
    const scale = Math.min(1, width / picture.width);
    const canvas = new OffscreenCanvas(
      Math.ceil(picture.width * scale),
      Math.ceil(picture.height * scale),
    );
    const context = canvas.getContext('2d');
    if (!context) return undefined;
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, canvas.width, canvas.height);
    const blob = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.8 });
    if (blob.size <= largest) return new Uint8Array(await blob.arrayBuffer());
  }
  return undefined;
}
