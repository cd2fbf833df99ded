import { asBytes, isBytes } from '../../base/bytes.ts';
import type { Bytes } from '../../base/bytes.ts';
import { hasError, unplaced } from '../../base/diagnostic.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, boundDiagnostics, limitExceeded } from '../../base/limits.ts';
import type { Limit } from '../../base/limits.ts';
import { quote } from '../../base/wording.ts';
import { makeTag } from '../language.ts';
import type { Tag } from '../language.ts';
import { TEXT_KEY, WRAPPER_TARGET } from '../notation.ts';
import { optionError } from '../options.ts';
import { NO_LANGUAGE } from '../registry.ts';
import {
  describeNearRoot,
  describeUnknown,
  findTag,
  languageOfRoot,
  pageOfNamespace,
} from './names.ts';
import { readEncodeOptions, writerSettings } from './settings.ts';
import type { EncodeOptions, EncodeResult, Encoding } from './settings.ts';
import { TreeWriter } from './tree-writer.ts';
import type { AttributeInput } from './tree-writer.ts';
import { Unencodable } from './unencodable.ts';

type Fields = Readonly<Record<string, unknown>>;

/**
 * Writes an object as WBXML: keys are elements, arrays repeat them, and `"@name"`, `"#text"` and
 * `"?target"` are attributes, text and instructions. A diagnostic names its place by the keys.
 */
export function encodeObject(object: object, options: EncodeOptions = {}): EncodeResult {
  return encodeObjectAs(object, readEncodeOptions(options));
}

export function encodeObjectAs(object: unknown, encoding: Encoding): EncodeResult {
  const diagnostics = [...encoding.diagnostics];
  if (hasError(diagnostics)) return { bytes: null, diagnostics };
  if (!isFields(object)) {
    return {
      bytes: null,
      diagnostics: [
        optionError(INVALID_VALUE, 'Only an object such as {Root: "text"} can be encoded.'),
      ],
    };
  }
  const name = Object.keys(object).find(isElementKey) ?? '';
  const root = object[name];
  const firstChild = isFields(root) ? Object.keys(root).find(isElementKey) : undefined;
  const clues = { name, namespace: splitKey(name)[0], firstChild };
  const language = encoding.language ?? languageOfRoot(clues);
  const slip = !encoding.language && language === NO_LANGUAGE && describeNearRoot(clues);
  if (slip) diagnostics.push(unplaced('unknown-name', 'warning', slip));
  const writer = new TreeWriter(writerSettings(encoding, language, false, diagnostics));
  const walk: Walk = { path: [], diagnostics, skipsUnknown: encoding.ignoreUnknown ?? false };
  try {
    new ObjectEncoder(writer, walk).document(object);
    const { bytes } = writer.tokens.finish();
    if (bytes.length > LIMITS.wbxmlSize) throw pastLimit('wbxmlSize');
    return { bytes, diagnostics: boundDiagnostics(diagnostics) };
  } catch (error) {
    if (!(error instanceof Unencodable)) throw error;
    diagnostics.push(optionError(error.rule, placeOf(walk.path) + error.message));
    return { bytes: null, diagnostics: boundDiagnostics(diagnostics) };
  }
}

const INVALID_VALUE = 'invalid-value';
const NO_ATTRIBUTES: readonly AttributeInput[] = [];

/** What the encoders of a document and of those nested in it share. */
interface Walk {
  /** The keys and indexes that lead to the value in hand. */
  readonly path: (string | number)[];
  readonly diagnostics: Diagnostic[];
  readonly skipsUnknown: boolean;
}

function placeOf(path: Walk['path']): string {
  const steps = path
    .slice(-8)
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step.slice(0, 60)}`));
  return path.length === 0
    ? ''
    : `At ${path.length > 8 ? '…' : ''}${steps.join('').replace(/^\./, '')}: `;
}

function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return Object.getPrototypeOf(value) === Object.prototype || typeOf(value) === 'Object';
}

const typeOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

/** Wider arrays have an order of bytes that nobody has stated. */
function isData(value: unknown): value is Bytes {
  return isBytes(value) && /^(Uint8Array|DataView|(Shared)?ArrayBuffer)$/.test(typeOf(value));
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') {
    return String(value);
  }
  if (value === null || value === undefined) return '';
  throw new Unencodable(
    INVALID_VALUE,
    `A value of the type ${typeOf(value)} cannot be written here. Convert it to a string.`,
  );
}

const isAttributeKey = (key: string): boolean => key.charCodeAt(0) === 0x40;
const isInstructionKey = (key: string): boolean => key.charCodeAt(0) === 0x3f;
const isElementKey = (key: string): boolean =>
  !isAttributeKey(key) && !isInstructionKey(key) && key !== TEXT_KEY;

/** At the last colon, since a namespace may have several. */
function splitKey(key: string): [prefix: string, name: string] {
  const colon = key.lastIndexOf(':');
  return [key.slice(0, Math.max(colon, 0)), key.slice(colon + 1)];
}

/** How many elements a property gives. */
function countItems(value: unknown): number {
  if (!Array.isArray(value)) return 1;
  return value.reduce<number>(
    (count, item) => count + (Array.isArray(item) ? item.length - 1 : 0),
    value.length,
  );
}

function pastLimit(limit: Limit): Unencodable {
  const { rule, message } = limitExceeded(limit);
  return new Unencodable(
    rule,
    limit === 'wbxmlDepth' ? `${message} Does the object contain itself?` : message,
  );
}

class ObjectEncoder {
  readonly #writer: TreeWriter;
  readonly #walk: Walk;
  /** By the parent's page and the key. Null for a name that is on no page. */
  readonly #tags: Map<string, Tag | null>[] = [];

  constructor(writer: TreeWriter, walk: Walk) {
    this.#writer = writer;
    this.#walk = walk;
  }

  document(object: Fields): void {
    const { language } = this.#writer;
    const keys = Object.keys(object);
    let elements = 0;
    for (const key of keys) {
      const isSkipped = isElementKey(key) && !this.#tagOf(key, 0) && this.#walk.skipsUnknown;
      if (isSkipped || isInstructionKey(key)) continue;
      // Attributes or text at the top need a wrapper, as several elements do.
      elements += isElementKey(key) ? countItems(object[key]) : Infinity;
    }
    if (elements === 1) return this.#content(object, keys, undefined, 0);
    if (language.rules.isBare) {
      throw new Unencodable(
        INVALID_VALUE,
        `A document in ${language.title} has exactly one root element.`,
      );
    }
    this.#writer.instruction(WRAPPER_TARGET, '', false);
    this.#element(makeTag(language.namespaceOf(0) ?? 'root'), object, 0);
  }

  #tagOf(key: string, parentPage: number): Tag | null {
    const tags = (this.#tags[parentPage] ??= new Map());
    let tag = tags.get(key);
    if (tag === undefined) tags.set(key, (tag = this.#findTag(key, parentPage) ?? null));
    return tag;
  }

  #findTag(key: string, parentPage: number): Tag | undefined {
    const { language } = this.#writer;
    const whole = findTag(language, key, undefined, parentPage);
    if (whole) return whole;
    if (language === NO_LANGUAGE) return makeTag(key);
    const [prefix, name] = splitKey(key);
    const page = pageOfNamespace(language, prefix);
    const tag = findTag(language, name, page, parentPage);
    if (tag?.isKnown && page !== undefined && tag.page !== page) {
      const message = `${placeOf(this.#walk.path)}The page of ${prefix} has no ${quote(name)}. That of page ${tag.page} is written.`;
      this.#walk.diagnostics.push(unplaced('wrong-namespace', 'warning', message));
    }
    return tag;
  }

  #content(fields: Fields, keys: readonly string[], parent: Tag | undefined, depth: number): void {
    const { path } = this.#walk;
    for (const key of keys) {
      if (isAttributeKey(key)) continue;
      path.push(key);
      const value = fields[key];
      if (isElementKey(key)) this.#property(key, value, parent, depth);
      else for (const item of Array.isArray(value) ? value : [value]) this.#leaf(key, item, parent);
      path.pop();
    }
  }

  #leaf(key: string, value: unknown, parent: Tag | undefined): void {
    const writer = this.#writer;
    if (isInstructionKey(key)) {
      writer.instruction(key.slice(1), textOf(value), parent !== undefined);
    } else if (isData(value)) writer.tokens.opaque(asBytes(value));
    else if (parent && value !== null && value !== undefined) writer.text(textOf(value), parent);
    if (writer.tokens.length > LIMITS.wbxmlSize) throw pastLimit('wbxmlSize');
  }

  #property(key: string, value: unknown, parent: Tag | undefined, depth: number): void {
    const writer = this.#writer;
    const tag = this.#tagOf(key, parent?.page ?? 0);
    if (tag) return this.#repeat(tag, value, depth, 0);

    const childText = (name: string): unknown => isFields(value) && value[name];
    const nested = parent && writer.nestedWriter(parent, splitKey(key)[1], childText);
    if (nested) {
      new ObjectEncoder(nested, this.#walk).document({ [key]: value });
      writer.tokens.opaque(nested.tokens.finish().bytes);
    } else if (!this.#walk.skipsUnknown) {
      throw new Unencodable('unknown-name', describeUnknown(writer.language, splitKey(key)[1]));
    }
  }

  /** An array in an array is read as part of it; any more levels are taken for a mistake. */
  #repeat(tag: Tag, value: unknown, depth: number, arrays: number): void {
    if (!Array.isArray(value) || arrays === 2) return this.#element(tag, value, depth);
    const { path } = this.#walk;
    for (let index = 0; index < value.length; index++) {
      path.push(index);
      this.#repeat(tag, value[index], depth, arrays + 1);
      path.pop();
    }
  }

  #element(tag: Tag, value: unknown, depth: number): void {
    const writer = this.#writer;
    const { tokens } = writer;
    if (depth >= LIMITS.wbxmlDepth) throw pastLimit('wbxmlDepth');
    if (tokens.length > LIMITS.wbxmlSize) throw pastLimit('wbxmlSize');
    if (value === null || value === undefined) return tokens.tag(tag, false, false);

    if (isFields(value)) {
      const keys = Object.keys(value);
      const attributes = keys.some(isAttributeKey) ? this.#attributes(value, keys) : NO_ATTRIBUTES;
      const hasContent = attributes.length === 0 || keys.length > attributes.length;
      writer.startElement(tag, attributes, hasContent);
      if (!hasContent) return;
      this.#content(value, keys, tag, depth + 1);
    } else {
      tokens.tag(tag, false, true);
      if (typeof value !== 'string' && isData(value)) tokens.opaque(asBytes(value));
      else writer.text(textOf(value), tag);
    }
    tokens.end();
  }

  #attributes(fields: Fields, keys: readonly string[]): AttributeInput[] {
    return keys.filter(isAttributeKey).map((key) => {
      this.#walk.path.push(key);
      const value = fields[key];
      const attribute = {
        name: key.slice(1),
        value: isData(value) ? asBytes(value) : textOf(value),
      };
      this.#walk.path.pop();
      return attribute;
    });
  }
}
