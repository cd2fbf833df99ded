import { DIALECT } from '../../module-wbxml/xml.ts';
import { WbxmlError } from '../../module-wbxml/index.ts';
import type { DecoderOptions, Diagnostic } from '../../module-wbxml/index.ts';
import { ChunkDecoder } from '../stream/chunk-decoder.ts';

/** Decodes bytes as a stream would, in chunks of the given sizes, taken in turn. */
export function decodeInChunks(bytes: Uint8Array, sizes: number[], options: DecoderOptions) {
  const items: unknown[] = [];
  const diagnostics: Diagnostic[] = [];
  const decoder = new ChunkDecoder(
    options,
    DIALECT,
    (item) => items.push(item),
    (warning) => diagnostics.push(warning),
  );
  try {
    for (let from = 0, turn = 0; from < bytes.length; turn++) {
      decoder.write(bytes.slice(from, (from += sizes[turn % sizes.length])));
    }
    decoder.end();
  } catch (error) {
    if (!(error instanceof WbxmlError)) throw error;
    diagnostics.push(error.diagnostic);
  }
  return { items, diagnostics };
}
