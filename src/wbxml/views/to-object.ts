import { toBase64 } from '../../base/base64.ts';
import type { Bytes } from '../../base/bytes.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { hasError } from '../../base/diagnostic.ts';
import { writeJson } from '../../base/json/write.ts';
import { decodeDocument } from '../decode/decode.ts';
import type { DecodeOptions } from '../decode/decode.ts';
import type { WbxmlDocument } from '../document.ts';
import { TooLarge, withinLimits } from '../limits.ts';
import type { LimitOptions } from '../limits.ts';
import { OPAQUE_TARGET } from '../notation.ts';
import { LongText } from './long-text.ts';
import { ObjectBuilder } from './object-builder.ts';
import type { WbxmlObject } from './object-builder.ts';
import { nodeAround, walkDocument } from './walker.ts';

export interface ObjectOptions extends LimitOptions {
  /** Keys are `"Prefix:Name"` wherever the page has a namespace. */
  readonly prefixed?: boolean;
  /** Gives only the element that this token starts or is inside. */
  readonly token?: number;
}

export type DecodeObjectOptions = DecodeOptions & Pick<ObjectOptions, 'prefixed'>;

/**
 * The document as `{RootName: value}`. Unknown tokens keep their numeric names. A document that is
 * too large for an object gives `{"?limit-exceeded": message}`.
 */
export function toObject(document: WbxmlDocument, options: ObjectOptions = {}): WbxmlObject {
  return withinLimits(
    () => buildObject(document, options),
    (error) => refuse(error, options),
  );
}

function buildObject(document: WbxmlDocument, options: ObjectOptions): WbxmlObject {
  const builder = new ObjectBuilder(document.language, options.prefixed ?? false);
  walkDocument(document, builder, nodeAround(document, options.token));
  return builder.object;
}

function refuse(error: Diagnostic, { onLimit }: LimitOptions): WbxmlObject {
  onLimit?.(error);
  return { [`?${error.rule}`]: error.message };
}

/**
 * The same as JSON text. Binary data becomes `{"?wbxml-opaque": "BASE64"}`, which `encodeObject`
 * takes too.
 */
export function toJson(document: WbxmlDocument, options: ObjectOptions = {}): string {
  return withinLimits(
    () => jsonOf(document, options).take(),
    (error) => JSON.stringify(refuse(error, options), null, 2),
  );
}

/** Apart from `take`, so that the object can be freed before its text is joined. */
function jsonOf(document: WbxmlDocument, options: ObjectOptions): LongText {
  const text = new RefusingText();
  writeJson(buildObject(document, options), { text, replace: spellBytes });
  return text;
}

/** Unlike XML, JSON cannot be closed early: past the limit there is none. */
class RefusingText extends LongText {
  override add(text: string): void {
    super.add(text);
    if (this.isFull) throw new TooLarge('output');
  }
}

function spellBytes(value: object): object {
  return value instanceof Uint8Array ? { [`?${OPAQUE_TARGET}`]: toBase64(value) } : value;
}

/** Bytes to an object in one step. Any error, an unknown token included, gives no object. */
export function decodeObject(
  bytes: Bytes,
  options: DecodeObjectOptions = {},
): { object: WbxmlObject | null; diagnostics: Diagnostic[] } {
  const { document, diagnostics } = decodeDocument(bytes, options, true);
  if (hasError(diagnostics)) return { object: null, diagnostics };
  return withinLimits<{ object: WbxmlObject | null; diagnostics: Diagnostic[] }>(
    () => ({ object: buildObject(document, { prefixed: options.prefixed }), diagnostics }),
    (error) => ({ object: null, diagnostics: [error, ...diagnostics] }),
  );
}
