import type { Diagnostic } from '../../base/diagnostic.ts';
import type { EncodeOptions } from '../encode/settings.ts';
import { OWN_LIMITS, TooLarge } from '../limits.ts';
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

/** Bytes, cut anywhere, to objects, XML text or events. It fails with a `WbxmlError`. */
export class WbxmlDecoderStream<Chosen extends Output = 'object'> extends TransformStream<
  Uint8Array,
  Outputs[Chosen]
> {
  constructor(options: DecoderOptions<Chosen> & WarningOptions = {}) {
    const { onWarning = () => {} } = options;
    super(
      transformer((controller) => {
        const emit: Emit = (item) => {
          const unread = -(controller.desiredSize ?? 0);
          if (unread > OWN_LIMITS.unread) throw new TooLarge('unread');
          // The `output` option decides which kind of item the decoder emits.
          controller.enqueue(item as Outputs[Chosen]);
        };
        return new ChunkDecoder(options, emit, onWarning);
      }),
    );
  }
}

/** Objects, or XML in chunks of text or bytes, to one chunk of WBXML for each document. */
export class WbxmlEncoderStream extends TransformStream<object | string, Uint8Array> {
  constructor(options: EncodeOptions & WarningOptions = {}) {
    const { onWarning = () => {} } = options;
    super(
      transformer(
        (controller) => new ChunkEncoder(options, (bytes) => controller.enqueue(bytes), onWarning),
      ),
    );
  }
}
