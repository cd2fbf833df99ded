import { concatBytes } from '../../base/byte-buffer.ts';
import type { Extension } from '../document.ts';
import type { Language, Tag } from '../language.ts';
import { OWN_LIMITS, TooLarge } from '../limits.ts';
import { EXTENSION_TARGET, TEXT_KEY, WRAPPER_TARGET } from '../notation.ts';
import { Code } from '../tokens.ts';
import type { Attribute, Content, TreeHandler } from './handler.ts';
import { UniqueNames } from './namespaces.ts';
import { extensionData } from './pieces.ts';

export type WbxmlValue = string | null | Uint8Array | WbxmlObject | WbxmlValue[];

/** Keys are element names, `"@attribute"`, `"?target"` for an instruction, and `"#text"`. */
export interface WbxmlObject {
  [key: string]: WbxmlValue;
}

type Piece = string | Uint8Array;

/** About how many bytes of memory each part of an object takes. */
const COST = { element: 64, field: 128, piece: 32, opaque: 256, character: 2 } as const;

interface Frame {
  readonly key: string;
  readonly page: number;
  readonly isEmpty: boolean;
  fields: WbxmlObject | undefined;
  /** Its text and opaque data so far. */
  pieces: Piece | Piece[] | undefined;
}

/** Sets an own property, even one named `__proto__`. */
function set(object: WbxmlObject, key: string, value: WbxmlValue): void {
  if (key !== '__proto__') object[key] = value;
  else {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

/** A second value for a key makes an array. No element's own value is ever one. */
function append(object: WbxmlObject, key: string, value: WbxmlValue): void {
  const earlier = Object.hasOwn(object, key) ? object[key] : undefined;
  if (Array.isArray(earlier)) earlier.push(value);
  else set(object, key, earlier === undefined ? value : [earlier, value]);
}

/** Joins each run of strings, and each run of opaque data. */
function joinPieces(pieces: Piece[]): Piece | Piece[] {
  const joined: Piece[] = [];
  for (let from = 0, to = 1; from < pieces.length; to++) {
    if (to < pieces.length && typeof pieces[to] === typeof pieces[from]) continue;
    const run = pieces.slice(from, to);
    const isText = typeof run[0] === 'string';
    joined.push(
      isText ? run.join('') : concatBytes(run.filter((piece) => typeof piece !== 'string')),
    );
    from = to;
  }
  return joined.length === 1 ? (joined[0] ?? '') : joined;
}

/** Builds the object that a document stands for. Throws `TooLarge` past its limit. */
export class ObjectBuilder implements TreeHandler {
  readonly #language: Language;
  readonly #isPrefixed: boolean;
  readonly #outer: Frame[] = [];
  #top: WbxmlObject = {};
  #frame: Frame = { key: '', page: 0, isEmpty: false, fields: this.#top, pieces: undefined };
  #hasRoot = false;
  #isWrapped = false;
  #room: number = OWN_LIMITS.object;

  constructor(language: Language, isPrefixed: boolean) {
    this.#language = language;
    this.#isPrefixed = isPrefixed;
  }

  /** The result, once the root has closed. Instructions after the root are still added to it. */
  get object(): WbxmlObject {
    return this.#top;
  }

  get isRootClosed(): boolean {
    return this.#hasRoot && this.#outer.length === 0;
  }

  startElement(tag: Tag, attributes: readonly Attribute[], content: Content): void {
    // A literal may still be a name of the caller's pages, with a token that cannot be written.
    const isLookedUp = this.#isPrefixed && tag.token === Code.Literal;
    const { page, namespace } =
      (isLookedUp ? this.#language.findTag(tag.name, this.#frame.page) : tag) ?? tag;
    const key = this.#isPrefixed && namespace ? `${namespace}:${tag.name}` : tag.name;
    this.#spend(COST.element, tag.token === Code.Literal || this.#isPrefixed ? key.length : 0);
    let fields: WbxmlObject | undefined;
    if (attributes.length > 0) {
      fields = {};
      const names = new UniqueNames();
      for (const { name, value } of attributes) {
        this.#spend(COST.field, name.length + value.length);
        fields[`@${names.claim(name)}`] = value;
      }
    }
    this.#hasRoot = true;
    this.#outer.push(this.#frame);
    this.#frame = { key, page, isEmpty: content === 'none', fields, pieces: undefined };
  }

  endElement(): void {
    const { key, isEmpty, fields, pieces } = this.#frame;
    this.#frame = this.#outer.pop() ?? this.#frame;
    const isUnwrapped = this.#isWrapped && this.#outer.length === 0;
    const text = Array.isArray(pieces) ? joinPieces(pieces) : pieces;
    if (!fields && !isUnwrapped && !Array.isArray(text)) {
      append((this.#frame.fields ??= {}), key, text ?? (isEmpty ? null : {}));
      return;
    }
    const object = fields ?? {};
    if (text !== undefined) append(object, TEXT_KEY, text);
    if (isUnwrapped) this.#unwrap(object);
    else append((this.#frame.fields ??= {}), key, object);
  }

  #unwrap(content: WbxmlObject): void {
    for (const [key, value] of Object.entries(content)) {
      for (const item of Array.isArray(value) ? value : [value]) append(this.#top, key, item);
    }
  }

  text(piece: Piece): void {
    const frame = this.#frame;
    this.#spend(typeof piece === 'string' ? COST.piece : COST.opaque, piece.length);
    if (frame.pieces === undefined) frame.pieces = piece;
    else if (Array.isArray(frame.pieces)) frame.pieces.push(piece);
    else frame.pieces = [frame.pieces, piece];
  }

  opaque(bytes: Uint8Array, text: string | undefined): void {
    this.text(text === undefined || this.#language.isCustom ? bytes.slice() : text);
  }

  extension(extension: Extension): void {
    this.instruction(EXTENSION_TARGET, extensionData(extension));
  }

  instruction(target: string, data: string): void {
    this.#spend(COST.field, target.length + data.length);
    if (target === WRAPPER_TARGET && !this.#hasRoot) this.#isWrapped = true;
    else append((this.#frame.fields ??= {}), `?${target}`, data);
  }

  #spend(cost: number, characters: number): void {
    this.#room -= cost + characters * COST.character;
    if (this.#room < 0) throw new TooLarge('object');
  }
}
