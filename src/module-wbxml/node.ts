// The entry `draftwire/wbxml/node`.

import { Buffer } from 'node:buffer';
import { Transform } from 'node:stream';
import type { TransformCallback, TransformOptions } from 'node:stream';
import { asBytes, isBytes } from '../base/bytes.ts';
import type { EncodeOptions } from '../wbxml/encode/settings.ts';
import { OWN_LIMITS, TooLarge } from '../wbxml/limits.ts';
import { optionError } from '../wbxml/options.ts';
import { ChunkDecoder } from '../wbxml/stream/chunk-decoder.ts';
import type { DecoderOptions } from '../wbxml/stream/chunk-decoder.ts';
import { ChunkEncoder } from '../wbxml/stream/chunk-encoder.ts';
import { WbxmlError } from '../wbxml/stream/error.ts';
import type { Output, Outputs, WbxmlEvent } from '../wbxml/stream/sinks.ts';
import type { WbxmlObject } from '../wbxml/views/object-builder.ts';
// It puts OboXML in the list of languages.
import './index.ts';
import { DIALECT } from './xml.ts';

export { WbxmlError };
export type { DecoderOptions, EncodeOptions, WbxmlEvent, WbxmlObject };

/** Called once: with the result after `end()`, or with the error. */
export type Callback<Result> = (error: Error | null, result?: Result) => void;

/** With a callback, a Decoder gives its object (an array, for several), its XML, or its events. */
export type DecoderResult = WbxmlObject | WbxmlObject[] | string | WbxmlEvent[];

/** Delivers items to the reader, or else all at once to a callback. */
abstract class CodecStream<Item, Result> extends Transform {
  readonly #callback: Callback<Result> | undefined;
  readonly #items: Item[] = [];

  constructor(options: TransformOptions, callback: Callback<Result> | undefined) {
    super({ ...options, writableObjectMode: true });
    this.#callback = callback;
    if (!callback) return;
    this.once('error', callback);
    // Nobody reads, but the stream should still end and close.
    this.resume();
  }

  protected abstract accept(chunk: unknown, encoding: BufferEncoding): void;
  protected abstract complete(): void;
  protected abstract join(items: Item[]): Result;

  /** How many objects or events wait for the reader or the callback. */
  protected get unread(): number {
    return this.#items.length + (this.readableObjectMode ? this.readableLength : 0);
  }

  protected deliver(item: Item): void {
    if (this.#callback) this.#items.push(item);
    else this.push(item);
  }

  override _transform(chunk: unknown, encoding: BufferEncoding, done: TransformCallback): void {
    done(failureOf(() => this.accept(chunk, encoding)));
  }

  override _flush(done: TransformCallback): void {
    const failure = failureOf(() => this.complete());
    const callback = this.#callback;
    if (!failure && callback) {
      this.off('error', callback);
      // Outside the stream's own code, which would turn the callback's exceptions into events.
      process.nextTick(callback, null, this.join(this.#items));
    }
    done(failure);
  }
}

/** Exceptions from the caller's own listeners are not the stream's failures, and pass through. */
function failureOf(work: () => void): WbxmlError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof WbxmlError) return error;
    throw error;
  }
}

class EncoderStream extends CodecStream<Buffer, Buffer> {
  readonly #encoder: ChunkEncoder;

  constructor(options?: EncodeOptions | null, callback?: Callback<Buffer>) {
    super({ readableObjectMode: true }, callback);
    const emit = (bytes: Uint8Array): void => {
      this.emit('raw', bytes);
      this.deliver(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    };
    this.#encoder = new ChunkEncoder(options ?? {}, DIALECT, emit, (warning) =>
      this.emit('warning', warning),
    );
  }

  protected accept(chunk: unknown): void {
    this.#encoder.write(chunk);
  }

  protected complete(): void {
    this.#encoder.end();
  }

  protected join(documents: Buffer[]): Buffer {
    return Buffer.concat(documents);
  }
}

class DecoderStream extends CodecStream<Outputs[Output], DecoderResult> {
  readonly #decoder: ChunkDecoder;
  readonly #output: Output;

  constructor(options?: DecoderOptions | null, callback?: Callback<DecoderResult>) {
    const output = options?.output ?? 'object';
    super(output === 'xml' ? { encoding: 'utf8' } : { readableObjectMode: true }, callback);
    this.#output = output;
    this.#decoder = new ChunkDecoder(
      options ?? {},
      DIALECT,
      (item) => {
        if (this.unread > OWN_LIMITS.unread) throw new TooLarge('unread');
        this.deliver(item);
      },
      (warning) => this.emit('warning', warning),
    );
  }

  protected accept(chunk: unknown, encoding: BufferEncoding): void {
    const bytes = toBytes(chunk, encoding);
    if (bytes.length === 0) return;
    this.emit('raw', bytes);
    this.#decoder.write(bytes);
  }

  protected complete(): void {
    this.#decoder.end();
  }

  protected join(items: Outputs[Output][]): DecoderResult {
    // The `output` option decides which kind all the items are of.
    if (this.#output === 'xml') return (items as string[]).join('');
    const objects = items as WbxmlObject[];
    return this.#output === 'object' && objects.length === 1 ? (objects[0] ?? {}) : objects;
  }
}

function toBytes(chunk: unknown, encoding: BufferEncoding): Uint8Array {
  if (chunk instanceof Uint8Array) return chunk;
  if (typeof chunk === 'string') return Buffer.from(chunk, encoding);
  if (Array.isArray(chunk)) return Buffer.from(chunk);
  if (isBytes(chunk)) return asBytes(chunk);
  throw new WbxmlError(optionError('invalid-value', 'Write bytes to a Decoder, such as a Buffer.'));
}

/** A stream class that can be called with or without `new`. */
export interface StreamClass<Options, Result> {
  (options?: Options, callback?: Callback<Result>): Transform;
  new (options?: Options, callback?: Callback<Result>): Transform;
}

function callable<Options, Result>(
  Class: new (options?: Options, callback?: Callback<Result>) => Transform,
): StreamClass<Options, Result> {
  const apply = (
    _class: unknown,
    _this: unknown,
    [options, callback]: [Options?, Callback<Result>?],
  ): Transform => new Class(options, callback);
  // The proxy adds the call signature, which its type does not show.
  return new Proxy(Class, { apply }) as StreamClass<Options, Result>;
}

/** Objects, or XML in chunks, to WBXML: one Buffer for each document. */
export const Encoder: StreamClass<EncodeOptions, Buffer> = callable<EncodeOptions, Buffer>(
  EncoderStream,
);

/** WBXML, in chunks cut anywhere, to objects, XML text or events. */
export const Decoder: StreamClass<DecoderOptions, DecoderResult> = callable<
  DecoderOptions,
  DecoderResult
>(DecoderStream);
