import { countBytes } from '../../base/wording.ts';
import { UTF_8, findCharset } from '../charsets.ts';
import type { Charset } from '../charsets.ts';
import { VERSIONS } from '../document.ts';
import type { Header } from '../document.ts';
import { hex } from '../notation.ts';
import { Kind } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';
import { Fault } from './reader.ts';
import type { Reader } from './reader.ts';
import { StringTable } from './string-table.ts';

/** What comes before the body. It is filled in field by field, so a fault keeps what was read. */
export interface Preamble {
  header: Header;
  charset: Charset;
  table: StringTable;
}

/** What the caller says about the start of a document. */
export interface HeaderHints {
  /** Counts unless the header names a charset that we have. */
  readonly charset?: Charset;
  /** The caller's charset counts even then. */
  readonly overridesCharset?: boolean;
  /** Counts only if nobody else names one. */
  readonly transportCharset?: Charset;
  readonly isHeaderless?: boolean;
  /** It may have several elements at the top, as a part of a message has. */
  readonly isFragment?: boolean;
}

export const NOT_WBXML = 'not-wbxml';

export function emptyPreamble(hints: HeaderHints): Preamble {
  const charset = hints.charset ?? hints.transportCharset ?? UTF_8;
  return { header: {}, charset, table: new StringTable(new Uint8Array(0), 0, charset) };
}

export function badOffset(offset: number, table: StringTable, from: number, to: number): Fault {
  const size = table.bytes.length === 0 ? 'is empty' : `has ${countBytes(table.bytes.length)}`;
  const message = `This refers to offset ${offset} of the string table, which ${size}.`;
  return new Fault('invalid-table-offset', message, from, to);
}

/** Reads the header and the string table, or throws a `Fault`. */
export function readPreamble(
  reader: Reader,
  tokens: TokenIndex,
  preamble: Preamble,
  hints: HeaderHints,
): void {
  if (hints.isHeaderless) return;
  if (reader.bytes.length === 0) throw reader.truncated('before its first byte');
  const versionByte = reader.byte('the header');
  const version = VERSIONS[versionByte];
  if (!version) {
    const message = `This is not WBXML: the first byte is 0x${hex(versionByte)}, not a version (0x00 to 0x03).`;
    throw new Fault(NOT_WBXML, message, 0);
  }
  tokens.add(Kind.Version, 1, versionByte);
  preamble.header = { version };

  const publicId = reader.number('the public id', 1);
  const formalIdOffset = publicId === 0 ? reader.number('the public id', 1) : undefined;
  const publicIdToken = tokens.add(Kind.PublicId, reader.position, formalIdOffset ?? publicId);
  preamble.header = { version, publicId };

  if (version !== '1.0') readCharset(reader, tokens, preamble, hints);
  const table = readTable(reader, tokens, preamble.charset);
  preamble.table = table;

  if (formalIdOffset === undefined) return;
  if (formalIdOffset >= table.bytes.length) {
    throw badOffset(formalIdOffset, table, 1, tokens.to(publicIdToken));
  }
  preamble.header = { ...preamble.header, formalId: table.textAt(formalIdOffset) };
}

function readCharset(
  reader: Reader,
  tokens: TokenIndex,
  preamble: Preamble,
  hints: HeaderHints,
): void {
  const start = reader.position;
  const mib = reader.number('the charset', start);
  const isLeftToUs = mib === 0 || (hints.charset && hints.overridesCharset);
  const charset = isLeftToUs ? preamble.charset : (findCharset(mib) ?? hints.charset);
  if (!charset) {
    const message = `The header's charset, MIB number ${mib}, is not supported. Name a charset to read it in.`;
    throw new Fault('unknown-charset', message, start, reader.position);
  }
  tokens.add(Kind.Charset, reader.position, mib);
  const { version, publicId } = preamble.header;
  preamble.header = { version, publicId, charset: mib };
  preamble.charset = charset;
}

function readTable(reader: Reader, tokens: TokenIndex, charset: Charset): StringTable {
  const length = reader.number("the string table's length", reader.position);
  const start = reader.position;
  tokens.add(Kind.TableLength, start, length);
  if (start + length > reader.bytes.length) {
    const present = reader.bytes.length - start;
    throw reader.truncated(
      `inside the string table, after ${present} of its ${countBytes(length)}`,
    );
  }

  // A copy, since a stream reuses its buffer.
  const bytes = new Uint8Array(reader.bytes.subarray(start, start + length));
  const table = new StringTable(bytes, start, charset);
  for (let offset = 0; offset < length;) {
    const size = table.lengthAt(offset);
    offset = Math.min(offset + size + charset.width, length);
    tokens.add(Kind.TableEntry, start + offset, size);
  }
  reader.position = start + length;
  return table;
}
