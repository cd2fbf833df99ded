import { dataOf, type WbxmlDocument } from '../../../wbxml/document.ts';
import { Kind } from '../../../wbxml/tokens.ts';
import { tokenAt } from '../../../wbxml/views/token-info.ts';
import { align } from '../../compare/align.ts';
import { bodyStart, splitIntoParts, type Part } from './parts.ts';
import { SpliceWriter } from './splice-writer.ts';

export interface Spliced {
  readonly bytes: Uint8Array;
  /** The original's parts that the edit removed or replaced. */
  readonly dropped: readonly Part[];
}

const keyOf = ({ key }: Part): string => key;

/**
 * Carries an edit of a document's XML over to its bytes. XML does not record everything, so the
 * edit is what differs between two encodings: that of the XML as it was, and as it is now.
 */
export function splice(
  original: WbxmlDocument,
  unedited: WbxmlDocument,
  edited: WbxmlDocument,
): Spliced {
  const [own, before] = [splitIntoParts(original), splitIntoParts(unedited)];
  const { sources, left } = findSources(own, before);
  const sourcesOf = (part: Part): readonly Part[] => sources.get(part) ?? [];
  const writer = new SpliceWriter(original);
  const dropped: Part[][] = [];

  for (const run of align(before, splitIntoParts(edited), keyOf)) {
    const parts = run.before.flatMap(sourcesOf);
    if (run.isSame) {
      for (const part of parts) writer.add(part);
      continue;
    }
    dropped.push(parts);
    const data = editedOpaque(parts, run.before, run.after);
    if (data) writer.addOpaque(data);
    else for (const part of run.after) writer.add(part);
  }

  const tail = original.tokens.from(left[0]?.first ?? own.at(-1)?.end ?? bodyStart(original));
  return { bytes: writer.finish(original.bytes.subarray(tail)), dropped: dropped.flat() };
}

/**
 * The original's parts that each part of its XML's encoding stands for. The END that a cut document
 * lacks stands for none, and white space that XML drops goes with the part after it, or is `left`.
 */
function findSources(
  own: readonly Part[],
  encoded: readonly Part[],
): { sources: Map<Part, Part[]>; left: readonly Part[] } {
  const sources = new Map<Part, Part[]>();
  let waiting: readonly Part[] = [];
  for (const { before, after } of align(own, encoded, keyOf)) {
    const isPaired = before.length === after.length;
    if (!isPaired) waiting = before;
    after.forEach((part, index) => {
      sources.set(part, [...waiting, ...(isPaired ? before.slice(index, index + 1) : [])]);
      waiting = [];
    });
  }
  return { sources, left: waiting };
}

/** If one piece of opaque data was edited, its new bytes: a text stays opaque, a document is spliced. */
function editedOpaque(...versions: (readonly Part[])[]): Uint8Array | undefined {
  const [own, before, after] = versions.map(([part, ...others]) =>
    part && others.length === 0 && part.end === part.first + 1 ? part : undefined,
  );
  if (!own || !before || !after) return undefined;

  const [original, unedited, edited] = [own, before, after].map(({ document, first }) =>
    document.nested.get(first),
  );
  if (original && unedited && edited && original.language === edited.language) {
    return splice(original, unedited, edited).bytes;
  }
  const wasText = tokenAt(own.document, own.first).format === 'text';
  const isString = after.document.tokens.kind[after.first] === Kind.InlineString;
  return wasText && isString ? dataOf(after.document, after.first) : undefined;
}
