// Images, frames, sound and film.
import { quote, shorten } from '../../../base/wording.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { fileNameOf, placeImage, webAddress } from '../images.ts';
import { block } from './pieces.ts';
import type { HtmlReader, Place, Rule } from './reader.ts';
import { joinLines, plainRun, type Run, toInline } from './runs.ts';
import { childNamed, type Element, findAll, hasClass, textOf } from './tree.ts';

/** Obojobo's column of text is about this wide. */
const WIDEST_IMAGE = 700;

const YOUTUBE =
  /^https?:\/\/(?:[\w-]+\.)?(?:youtu\.be\/|youtube(?:-nocookie)?\.com\/(?:embed\/|shorts\/|watch\?(?:.*&)?v=))([\w-]{11})(?![\w-])/;

export const readImage: Rule = (image, place, reader) => {
  const { alt = '', 'aria-roledescription': role } = image.attributes;
  const latex = formulaOf(image);
  // Google Docs draws the boxes of a checklist.
  if (role === 'checkbox') return;
  if (latex) reader.flow.addFormula(latex, false, place);
  else if (hasClass(image, /emoji/) && alt) reader.flow.addText(alt, place);
  else if (!addYouTube(image.attributes.src ?? '', reader)) addImage(image, [], reader);
};

/** Canvas and WordPress draw a formula as an image, and keep its source beside it. */
function formulaOf(image: Element): string | undefined {
  const { alt, title, 'data-equation-content': source } = image.attributes;
  if (!hasClass(image, /^(?:equation_image|latex|math)$/)) return source;
  return source ?? alt?.replace(/^LaTeX: /, '') ?? title;
}

function addImage(image: Element, caption: readonly Run[], reader: HtmlReader): void {
  const { src = '', title = '', alt = title, width = '' } = image.attributes;
  const description = (alt || textOf(childNamed(image, 'title'))).replaceAll(/\s+/g, ' ').trim();
  const placed =
    image.name === 'svg'
      ? { reason: 'it is drawn by the page itself' }
      : placeImage(src, reader.state, reader.options.findFile);
  if ('reason' in placed) {
    const name = shownName(src);
    const subject =
      name || description ? `The image ${quote(name || description, 60)}` : 'An image';
    const advice = 'Put it on the web, and add a Figure with its address.';
    keepPlace('Image', [plainRun(description || name)], reader);
    if (caption.length > 0) reader.flow.addBeside({ kind: 'paragraph', runs: caption });
    reader.flow.lose(`${subject} was left out: ${placed.reason}. ${advice}`);
    return;
  }
  const pixels = /^[\d.]+(?:px)?$/.test(width) ? Math.round(Number.parseFloat(width)) : 0;
  const figure = build.figure({
    url: placed.url,
    alt: description,
    caption: toInline(caption),
    width: pixels > 0 && pixels <= WIDEST_IMAGE ? pixels : undefined,
  });
  reader.flow.addBeside(block(figure));
}

function shownName(address: string): string {
  return /^\s*data:/i.test(address) ? '' : shorten(fileNameOf(address), 80);
}

function keepPlace(kind: string, name: readonly Run[], { flow }: HtmlReader): void {
  const opening = plainRun(name.some(({ text }) => text) ? `[${kind}: ` : `[${kind}`);
  flow.addBeside({ kind: 'paragraph', runs: [opening, ...name, plainRun(']')] });
}

/** One image with a caption is one Figure. Any other figure is just what it holds. */
export const readFigure: Rule = (figure, place, reader) => {
  const caption = childNamed(figure, 'figcaption');
  const rest = { ...figure, children: figure.children.filter((child) => child !== caption) };
  const [image, another] = findAll(rest, ({ name }) => name === 'img');
  if (!image || another || formulaOf(image) || textOf(rest).trim() !== '') {
    return reader.readBlock(figure.children, place);
  }
  const pieces = reader.piecesOf(caption?.children ?? [], { marks: [], isNested: true });
  reader.flow.endText();
  const lines = pieces.flatMap((piece) => ('runs' in piece ? [piece.runs] : []));
  addImage(image, joinLines(lines), reader);
  for (const piece of pieces) if (!('runs' in piece)) reader.flow.add(piece);
};

function addYouTube(address: string, { flow }: HtmlReader): boolean {
  const id = YOUTUBE.exec(address)?.[1];
  if (!id) return false;
  const seconds = (pattern: RegExp): number | undefined =>
    Number(pattern.exec(address)?.[1]) || undefined;
  const start = seconds(/[?&](?:start|t)=(\d{1,6})s?\b/);
  const end = seconds(/[?&]end=(\d{1,6})\b/);
  flow.addBeside(block(build.youTube(id, start, end)));
  return true;
}

export const readFrame: Rule = (frame, place, reader) => {
  const address = webAddress(frame.attributes.src ?? '');
  if (!address) return readPlayer(frame, place, reader);
  if (addYouTube(address, reader)) return;
  reader.flow.addBeside(block(build.frame(address, frame.attributes.title)));
};

export function readPlayer(player: Element, place: Place, reader: HtmlReader): void {
  const { src, data, title, type } = player.attributes;
  const source = src ?? data ?? childNamed(player, 'source')?.attributes.src ?? '';
  if (type?.startsWith('image/')) {
    const attributes = { ...player.attributes, src: source, alt: textOf(player) };
    return readImage({ name: 'img', attributes, children: [] }, place, reader);
  }
  const address = webAddress(source);
  if (address && addYouTube(address, reader)) return;

  const kind = { video: 'Video', audio: 'Audio' }[player.name] ?? 'Embedded content';
  const name = title || shownName(source) || address || '';
  keepPlace(kind, [{ text: name, marks: address ? [`a ${address}`] : [] }], reader);
  const outcome = address ? 'became a link' : 'was left out';
  reader.flow.lose(`${kind} ${outcome}, since Obojobo cannot play it.`, name);
}
