import type { Bytes } from '../../base/bytes.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import type { EncodeOptions } from '../encode/settings.ts';
import { OWN_LIMITS, TooLarge } from '../limits.ts';
import type { Dialect } from '../rules/rules.ts';
import { ChunkDecoder } from './chunk-decoder.ts';
import type { DecoderOptions } from './chunk-decoder.ts';
import { ChunkEncoder } from './chunk-encoder.ts';
import type { Emit, Output, Outputs } from './sinks.ts';

export interface WarningOptions {
  /** Hears of each problem that does not stop the stream. */
  readonly onWarning?: (diagnostic: Diagnostic) => void;
}

interface Codec<Chunk> {
  write(chunk: Chunk): void;
  end(): void;
}

function transformer<Chunk, Item>(
  create: (controller: TransformStreamDefaultController<Item>) => Codec<Chunk>,
): Transformer<Chunk, Item> {
  let codec: Codec<Chunk>;
  return {
    start(controller) {
      codec = create(controller);
    },
    transform: (chunk) => codec.write(chunk),
    flush: () => codec.end(),
  };
}

export function decoding<Chosen extends Output>(
  options: DecoderOptions<Chosen> & WarningOptions,
  dialect: Dialect,
): Transformer<Bytes, Outputs[Chosen]> {
  return transformer((controller) => {
    const emit: Emit = (item) => {
      const unread = -(controller.desiredSize ?? 0);
      if (unread > OWN_LIMITS.unread) throw new TooLarge('unread');
      // The `output` option decides which kind of item the decoder emits.
      controller.enqueue(item as Outputs[Chosen]);
    };
    return new ChunkDecoder(options, dialect, emit, options.onWarning ?? ignore);
  });
}

export function encoding(
  options: EncodeOptions & WarningOptions,
  dialect: Dialect,
): Transformer<object | string, Uint8Array> {
  return transformer((controller) => {
    const emit = (bytes: Uint8Array): void => controller.enqueue(bytes);
    return new ChunkEncoder(options, dialect, emit, options.onWarning ?? ignore);
  });
}

function ignore(): void {}
