import type { Diagnostic } from '../../diagnostic.ts';
import { hasError } from '../../diagnostic.ts';
import { toBase64 } from '../base64.ts';
import { decodeDocument } from '../decode/decode.ts';
import type { DecodeOptions } from '../decode/decode.ts';
import type { WbxmlDocument } from '../document.ts';
import { OPAQUE_TARGET } from '../notation.ts';
import { ObjectBuilder } from './object-builder.ts';
import type { WbxmlObject } from './object-builder.ts';
import { nodeAround, walkDocument } from './walker.ts';

export interface ObjectOptions {
  /** Keys are `"Prefix:Name"` wherever the page has a namespace. */
  readonly prefixed?: boolean;
  /** Gives only the element that this token starts or is inside. */
  readonly token?: number;
}

export type DecodeObjectOptions = DecodeOptions & Pick<ObjectOptions, 'prefixed'>;

/** The document as `{RootName: value}`. Unknown tokens keep their numeric names. */
export function toObject(document: WbxmlDocument, options: ObjectOptions = {}): WbxmlObject {
  const builder = new ObjectBuilder(document.language, options.prefixed ?? false);
  walkDocument(document, builder, nodeAround(document, options.token));
  return builder.object;
}

/**
 * The same as JSON text. Binary data becomes `{"?wbxml-opaque": "BASE64"}`, which `encodeObject`
 * takes too.
 */
export function toJson(document: WbxmlDocument, options: ObjectOptions = {}): string {
  const replaceBytes = (_key: string, value: unknown): unknown =>
    value instanceof Uint8Array ? { [`?${OPAQUE_TARGET}`]: toBase64(value) } : value;
  return JSON.stringify(toObject(document, options), replaceBytes, 2);
}

/** Bytes to an object in one step. Any error, an unknown token included, gives no object. */
export function decodeObject(
  bytes: Uint8Array,
  options: DecodeObjectOptions = {},
): { object: WbxmlObject | null; diagnostics: Diagnostic[] } {
  const { document, diagnostics } = decodeDocument(bytes, options, true);
  const object = hasError(diagnostics) ? null : toObject(document, { prefixed: options.prefixed });
  return { object, diagnostics };
}
