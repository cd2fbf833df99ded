import { fromBase64 } from '../../base/base64.ts';
import { quote } from '../../base/wording.ts';
import type { Extension } from '../document.ts';
import type { Language, Tag } from '../language.ts';
import { EXTENSION_TARGET, OPAQUE_TARGET } from '../notation.ts';
import { languageById } from '../registry.ts';
import type { LanguageRules } from '../rules/rules.ts';
import { Code, EXTENSION_BITS } from '../tokens.ts';
import { numericStart } from './attribute-tokens.ts';
import { TokenWriter } from './token-writer.ts';
import type { WriterSettings } from './token-writer.ts';
import { Unencodable } from './unencodable.ts';

export interface AttributeInput {
  readonly name: string;
  readonly value: string | Uint8Array;
}

/** Writes the parts of a tree by the rules of its language. XML and objects both go through it. */
export class TreeWriter {
  readonly tokens: TokenWriter;
  readonly language: Language;
  readonly #rules: LanguageRules;

  constructor(settings: WriterSettings) {
    this.tokens = new TokenWriter(settings);
    this.language = settings.language;
    this.#rules = settings.language.rules;
  }

  /** If it has content, `tokens.end` must follow that. */
  startElement(tag: Tag, attributes: readonly AttributeInput[], hasContent: boolean): void {
    this.tokens.tag(tag, attributes.length > 0, hasContent);
    if (attributes.length === 0) return;
    for (const attribute of attributes) this.#attribute(attribute, attributes);
    this.tokens.end();
  }

  text(given: string, parent: Tag): void {
    const { tokens } = this;
    const rules = this.#rules;
    const text = rules.rewriting?.appliesTo(parent) ? rules.rewriting.store(given) : given;
    const bytes = rules.elementFormat?.(parent)?.parse?.(text);
    if (bytes?.length && tokens.settings.version !== '1.0') tokens.opaque(bytes);
    else if (rules.writeText) rules.writeText(tokens, text, parent);
    else tokens.text(text);
  }

  /** Also takes the instructions that stand for opaque data and extensions. */
  instruction(target: string, data: string, isInElement: boolean): void {
    const isPiece = target === OPAQUE_TARGET || target === EXTENSION_TARGET;
    if (!isPiece) {
      this.#refuseIfBare(target, `the processing instruction ${quote(target)}`);
      this.tokens.instruction(target, data);
    } else if (!isInElement) {
      throw new Unencodable('invalid-instruction', `${target} can only stand inside an element.`);
    } else if (target === OPAQUE_TARGET) {
      this.tokens.opaque(readOpaque(data));
    } else {
      this.tokens.extension(readExtension(data, this.#rules));
    }
  }

  /**
   * A writer for the nested document, if `parent` holds one with the root `name`. It is added with
   * `tokens.opaque`. `childText` gives the text of a child of that root.
   */
  nestedWriter(
    parent: Tag,
    name: string,
    childText: (name: string) => unknown,
  ): TreeWriter | undefined {
    const candidates = (this.#rules.nestedLanguages?.(parent) ?? []).flatMap(
      (id) => languageById(id) ?? [],
    );
    const fitting = candidates.filter(({ definition }) => definition.roots.includes(name));
    const isStated = ({ definition: { versionMark } }: Language): boolean =>
      versionMark !== undefined && childText(versionMark.element) === versionMark.text;
    const language = fitting.find(isStated) ?? fitting[0];
    return language && new TreeWriter({ ...this.tokens.settings, language });
  }

  #attribute({ name, value }: AttributeInput, all: readonly AttributeInput[]): void {
    const { tokens } = this;
    this.#refuseIfBare(name, `the attribute ${quote(name)}`);
    const bytes = typeof value === 'string' ? this.#typedValue(name, value, all) : value;
    const rest = tokens.attributeStart(name, bytes || typeof value !== 'string' ? '' : value);
    if (bytes) tokens.opaque(bytes);
    else if (this.#rules.writeValue) this.#rules.writeValue(tokens, rest, name);
    else tokens.attributeText(rest);
  }

  /** Attribute values can be opaque from version 1.2 on. */
  #typedValue(name: string, value: string, all: readonly AttributeInput[]): Uint8Array | undefined {
    if (this.tokens.settings.version < '1.2') return undefined;
    const bytes = this.#rules.attributeFormat?.(name, all)?.parse?.(value);
    return bytes?.length ? bytes : undefined;
  }

  #refuseIfBare(name: string, what: string): void {
    if (!this.#rules.isBare || numericStart(name)) return;
    throw new Unencodable(
      'not-in-language',
      `${this.language.title} has only elements and text. Remove ${what}.`,
    );
  }
}

function readOpaque(data: string): Uint8Array {
  const bytes = fromBase64(data);
  if (bytes) return bytes;
  throw new Unencodable(
    'invalid-instruction',
    `${OPAQUE_TARGET} takes base64, with its padding, and ${quote(data)} is not.`,
  );
}

function readExtension(data: string, rules: LanguageRules): Extension {
  const [, digits = '', rest] = /^([48C][012])(?: (.*))?$/is.exec(data) ?? [];
  const code = parseInt(digits, 16);
  const family = code & EXTENSION_BITS;
  const word = rest?.trim() ?? '';
  if (family === Code.ExtensionString) return { code, operand: rest ?? '' };
  if (family === Code.ExtensionAlone && word === '') return { code };
  if (family === Code.ExtensionNumber && rules.extensionsUseTable) {
    throw new Unencodable(
      'invalid-instruction',
      `Extension ${digits} is a variable in this language. Write $(name).`,
    );
  }
  if (family === Code.ExtensionNumber && /^\d+$/.test(word) && Number(word) <= 0xffffffff) {
    return { code, operand: Number(word) };
  }
  const forms = '40 to 42 and a text, 80 to 82 and a number, or C0 to C2 alone';
  throw new Unencodable(
    'invalid-instruction',
    `${EXTENSION_TARGET} takes ${forms}, not ${quote(data)}.`,
  );
}
