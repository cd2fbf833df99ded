import { ByteBuffer } from '../../base/byte-buffer.ts';
import { asBytes } from '../../base/bytes.ts';
import type { Bytes } from '../../base/bytes.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { quote } from '../../base/wording.ts';
import { readDecodeOptions, trailingBytes } from '../decode/decode.ts';
import { optionError } from '../options.ts';
import type { Dialect } from '../rules/rules.ts';
import type { DecodeObjectOptions } from '../views/to-object.ts';
import { DocumentDecoder } from './document-decoder.ts';
import type { StreamSettings } from './document-decoder.ts';
import { WbxmlError, deliver } from './error.ts';
import type { Warn } from './error.ts';
import type { Emit, Output } from './sinks.ts';

export interface DecoderOptions<Chosen extends Output = Output> extends DecodeObjectOptions {
  /** One object for each document (the default), XML text, or events. */
  readonly output?: Chosen;
}

/** A long chunk is taken in slices, so that few tokens are in hand at a time. */
const SLICE = 0x10000;

/** A document follows another if it starts with the same bytes: version, public id and charset. */
const SIGNATURE = 3;

/** Decodes bytes that are cut anywhere. Both kinds of stream are built on it. Faults are thrown. */
export class ChunkDecoder {
  readonly #settings: StreamSettings;
  #optionProblems: Diagnostic[];
  #document: DocumentDecoder;
  readonly #unused = new ByteBuffer();
  /** The offsets in the stream of `#unused`, of the present document, and of bytes left over. */
  #base = 0;
  #documentStart = 0;
  #trailingStart: number | undefined;
  readonly #signature: number[] = [];

  constructor(options: DecoderOptions, dialect: Dialect, emit: Emit, warn: Warn) {
    const { hints, diagnostics } = readDecodeOptions(options);
    const { output = 'object', prefixed = false } = options;
    if (!['object', 'xml', 'events'].includes(output)) {
      diagnostics.push(
        optionError(
          'unknown-output',
          `There is no output ${quote(output)}. Use object, xml or events.`,
        ),
      );
    }
    this.#optionProblems = diagnostics;
    this.#settings = { ...hints, dialect, output, isPrefixed: prefixed, emit, warn };
    this.#document = new DocumentDecoder(this.#settings);
  }

  write(bytes: Bytes): void {
    const chunk = asBytes(bytes);
    this.#signature.push(...chunk.subarray(0, SIGNATURE - this.#signature.length));
    for (let from = 0; from < chunk.length; from += SLICE) {
      this.#unused.append(chunk.subarray(from, from + SLICE));
      this.#read(false);
      const pastLimit = this.#documentStart + LIMITS.wbxmlSize;
      if (this.#base + this.#unused.length > pastLimit) {
        throw new WbxmlError(limitExceeded('wbxmlSize', { from: pastLimit, to: pastLimit + 1 }));
      }
    }
  }

  end(): void {
    this.#read(true);
    const from = this.#trailingStart ?? this.#base;
    const to = this.#base + this.#unused.length;
    if (from < to) this.#settings.warn(trailingBytes(from, to));
  }

  #read(isLast: boolean): void {
    deliver(this.#optionProblems, this.#settings.warn);
    this.#optionProblems = [];
    // Used bytes are dropped once at the end, since a slice may hold thousands of documents.
    let rest = this.#unused.view();
    while (this.#trailingStart === undefined) {
      const used = this.#document.read(rest, this.#base, isLast);
      this.#base += used;
      rest = rest.subarray(used);
      if (!this.#document.hasFinished || rest.length < SIGNATURE) {
        return this.#unused.keepLast(rest.length);
      }
      if (this.#signature.some((byte, index) => rest[index] !== byte)) {
        this.#trailingStart = this.#base;
      } else {
        [this.#document, this.#documentStart] = [new DocumentDecoder(this.#settings), this.#base];
      }
    }
    this.#base += rest.length;
    this.#unused.keepLast(0);
  }
}
