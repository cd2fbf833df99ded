import { ByteBuffer } from '../../base/byte-buffer.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { asBytes, isBytes } from '../../base/bytes.ts';
import { TextBuilder } from '../../base/text-builder.ts';
import { LineIndex } from '../../xml/position.ts';
import { encodeObjectAs } from '../encode/from-object.ts';
import { encodeXmlAs } from '../encode/from-xml.ts';
import { readEncodeOptions } from '../encode/settings.ts';
import type { EncodeOptions, Encoding } from '../encode/settings.ts';
import { readText } from '../input.ts';
import { optionError } from '../options.ts';
import type { Dialect } from '../rules/rules.ts';
import { WbxmlError, deliver } from './error.ts';
import type { Warn } from './error.ts';

/** No character of XML takes more bytes than this for each of its UTF-16 units. */
const BYTES_PER_UNIT = 3;

/**
 * Encodes each object at once. Text or bytes are chunks of XML, which is encoded when it ends: the
 * string table comes first in WBXML, and depends on all of it. Faults are thrown.
 */
export class ChunkEncoder {
  readonly #encoding: Encoding;
  readonly #dialect: Dialect;
  readonly #emit: (bytes: Uint8Array) => void;
  readonly #warn: Warn;
  #text = new TextBuilder();
  #bytes = new ByteBuffer();

  constructor(
    options: EncodeOptions,
    dialect: Dialect,
    emit: (bytes: Uint8Array) => void,
    warn: Warn,
  ) {
    this.#encoding = readEncodeOptions(options);
    this.#dialect = dialect;
    this.#emit = emit;
    this.#warn = warn;
  }

  write(chunk: unknown): void {
    if (typeof chunk === 'string') {
      this.#text.add(chunk);
    } else if (isBytes(chunk)) {
      this.#bytes.append(asBytes(chunk));
    } else {
      this.end();
      const { bytes, diagnostics } = encodeObjectAs(chunk, this.#encoding);
      deliver(diagnostics, this.#warn);
      if (bytes) this.#emit(bytes);
    }
    if (this.#text.length > 0 && this.#bytes.length > 0) {
      throw new WbxmlError(
        optionError('invalid-value', 'Write the XML as strings or as bytes, not as both.'),
      );
    }
    if (this.#text.length + this.#bytes.length / BYTES_PER_UNIT > LIMITS.xmlSize) {
      throw new WbxmlError(limitExceeded('xmlSize'));
    }
  }

  /** Encodes the XML that was written, if any was. */
  end(): void {
    if (this.#text.length + this.#bytes.length === 0) return;
    const read = readText(this.#bytes.length > 0 ? this.#bytes.view() : this.#text.take());
    this.#text = new TextBuilder();
    this.#bytes = new ByteBuffer();
    deliver(read.diagnostics, this.#warn);
    const xml = read.text ?? '';

    // With the caller's pages, a name on no page is an error, as it is in an object.
    const unknownNames = this.#encoding.language?.isCustom ? 'error' : 'literal';
    const { bytes, diagnostics } = encodeXmlAs(xml, this.#encoding, unknownNames, this.#dialect);
    deliver(diagnostics, this.#warn, (offset) => {
      const { line, column } = new LineIndex(xml).positionAt(offset);
      return `line ${line}, column ${column}`;
    });
    if (bytes) this.#emit(bytes);
  }
}
