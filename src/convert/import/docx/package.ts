// The parts of a .docx, found by their relationships.
import { limitExceeded, LIMITS } from '../../../base/limits.ts';
import { Unreadable } from '../../../base/unreadable.ts';
import type { Zip } from '../../../base/zip.ts';
import { decodeText } from '../../../xml/decode-text.ts';
import { type Element, elementsIn, parseTree } from '../html/tree.ts';
import { normalised } from '../package-files.ts';

export interface Relationship {
  /** The last word of its type, which is the same in the strict format: `styles`, `image`. */
  readonly kind: string;
  /** A path in the zip, or an address outside it. */
  readonly target: string;
}

/** The root element of an XML part. */
export function readPart(zip: Zip, path: string | undefined): Element | undefined {
  const bytes = path === undefined ? undefined : zip.read(path);
  if (!bytes) return undefined;
  if (bytes.length > LIMITS.xmlSize) throw new Unreadable(limitExceeded('xmlSize'));
  return elementsIn(parseTree(decodeText(bytes).text ?? '', { xmlMode: true }))[0];
}

export function relationshipsPath(part: string): string {
  return part.replace(/[^/]*$/, '_rels/$&.rels');
}

/** A part's relationships by their ids. The package's own are those of the part ''. */
export function relationshipsOf(zip: Zip, part: string): Map<string, Relationship> {
  const entries = elementsIn(readPart(zip, relationshipsPath(part))).map(({ attributes }) => {
    const { Id = '', Type = '', Target = '', TargetMode } = attributes;
    const path = normalised(Target.startsWith('/') ? Target : `${part || '_'}/../${Target}`);
    const kind = Type.slice(Type.lastIndexOf('/') + 1);
    return [Id, { kind, target: TargetMode === 'External' ? Target : path }] as const;
  });
  return new Map(entries);
}

export function targetsOf(
  relationships: ReadonlyMap<string, Relationship>,
  kind: string,
): string[] {
  return [...relationships.values()].filter((one) => one.kind === kind).map(({ target }) => target);
}
