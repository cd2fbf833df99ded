import { decode, encodeModule } from '../../module-wbxml/index.ts';
import { OBOXML } from '../../module-wbxml/language.ts';
import { modulePartAt, type ModuleMap } from '../../module-wbxml/module-map.ts';
import { OpenDocument } from './open-document.ts';
import type { TextMap } from './xml-map.ts';

/** A module's source, encoded and ready for the views. Undefined if it cannot be encoded. */
export function readModule(source: string): OpenDocument | undefined {
  const { bytes, map } = encodeModule(source);
  if (!bytes || !map) return undefined;
  const { document } = decode(bytes, { language: OBOXML.id });
  return new OpenDocument(document, () => sourceMap(map));
}

function sourceMap(map: ModuleMap): TextMap {
  return {
    rangeOf: (offset) => modulePartAt(map, 'bytes', offset)?.source,
    offsetAt: (position) => modulePartAt(map, 'source', position)?.bytes.from,
  };
}
