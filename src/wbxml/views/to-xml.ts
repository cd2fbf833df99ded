import { findRoot } from '../decode/structure.ts';
import { tagOf } from '../document.ts';
import type { TokenSource, WbxmlDocument } from '../document.ts';
import { makeTag } from '../language.ts';
import type { Tag } from '../language.ts';
import { pastLimit } from '../limits.ts';
import type { LimitOptions } from '../limits.ts';
import type { Dialect } from '../rules/rules.ts';
import { Flag, Kind } from '../tokens.ts';
import type { TreeHandler } from './handler.ts';
import { nodeAround, walkDocument } from './walker.ts';
import { XmlOutput } from './xml-output.ts';
import type { XmlRanges } from './xml-output.ts';
import { XmlWriter, prologOf } from './xml-writer.ts';

export interface XmlOptions extends LimitOptions {
  /** Gives only the element that this token starts or is inside, without a prolog. */
  readonly token?: number;
  /** Elements that hold no text are indented unless this is false. */
  readonly indent?: boolean;
}

/** Stands in for the root of a document that broke before it had one. */
const NO_ROOT = '<no-root/>';
/** Holds the elements of a body without a header, if it has several at the top. */
const FRAGMENT = makeTag('wbxml-fragment');

export function writeXmlWithRanges(
  document: WbxmlDocument,
  options: XmlOptions,
  dialect: Dialect,
): { xml: string; ranges: XmlRanges } {
  const { count } = document.tokens;
  const ranges = { from: new Uint32Array(count), to: new Uint32Array(count) };
  const xml = writeXml(document, options, dialect, new XmlOutput(ranges));
  fillRanges(document, ranges);
  return { xml, ranges };
}

/** Writes the prolog, if there is a `root` or a whole document, and gives the writer for the rest. */
export function beginXml(
  source: TokenSource,
  dialect: Dialect,
  output: XmlOutput,
  indent: boolean,
  whole?: { root: Tag | undefined },
): TreeHandler {
  if (source.language === dialect.language) return dialect.createWriter(output, source, indent);
  if (whole) output.add(prologOf(source, whole.root).join('\n') + (indent ? '' : '\n'));
  return new XmlWriter(output, indent);
}

export function writeXml(
  document: WbxmlDocument,
  { token, indent = true, onLimit }: XmlOptions,
  dialect: Dialect,
  output = new XmlOutput(),
): string {
  const { tokens } = document;
  const rootToken = findRoot(tokens);
  const node = nodeAround(document, token);
  const isWrapped = node === undefined && hasSeveralRoots(document);
  const ownRoot = rootToken < 0 ? undefined : tagOf(document, rootToken);
  const root = isWrapped ? FRAGMENT : ownRoot;
  const whole = node === undefined ? { root } : undefined;
  const writer = beginXml(document, dialect, output, indent, whole);
  if (isWrapped) writer.startElement(FRAGMENT, [], 'elements', -1);
  walkDocument(document, writer, node);
  if (isWrapped) writer.endElement(-1);
  if (writer.passedLimit) onLimit?.(pastLimit(writer.passedLimit));
  if (output.isFull) output.add(`\n<!-- The rest is left out. ${pastLimit('output').message} -->`);
  if (node !== undefined) return output.take();

  if (!root) output.add(`\n${NO_ROOT}`);
  if (!document.isComplete) {
    const last = tokens.count - 1;
    const stop = tokens.kind[last] === Kind.Unread ? tokens.from(last) : document.bytes.length;
    output.add(`\n<!-- Incomplete: decoding stopped at byte ${stop}. -->`);
  }
  output.add('\n');
  return output.take();
}

function hasSeveralRoots(document: WbxmlDocument): boolean {
  if (document.header.version !== undefined) return false;
  const { tokens, structure } = document;
  return tokens.kind.subarray(structure.end[structure.root], tokens.count).includes(Kind.Tag);
}

/** Gives a range to the tokens that the writer never heard of. */
function fillRanges({ tokens, structure }: WbxmlDocument, { from, to }: XmlRanges): void {
  let position = 0;
  let attribute = -1;
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind[token];
    const isInAttribute =
      ((tokens.flags[token] ?? 0) & Flag.InAttributes) !== 0 && kind !== Kind.EndAttributes;
    if (kind === Kind.AttributeStart) {
      attribute = to[token] ? token : (structure.parent[token] ?? -1);
    }
    if (to[token]) {
      position = (structure.end[token] ? from[token] : to[token]) ?? 0;
    } else if (isInAttribute && kind !== Kind.SwitchPage) {
      from[token] = from[attribute] ?? position;
      to[token] = to[attribute] ?? position;
    } else {
      from[token] = position;
      to[token] = position;
    }
  }
}
