import type { Range } from '../base/diagnostic.ts';
import type { OutlineHandler, Role } from '../oboxml/format/outline.ts';
import { Faults } from '../xml/faults.ts';
import { decodeCharacters } from '../xml/references.ts';
import type { Attribute, EndTag, Section, StartTag, TextRun } from '../xml/tokens.ts';
import { findValue, numericStart, valuePattern } from '../wbxml/encode/attribute-tokens.ts';
import { numericTag } from '../wbxml/encode/names.ts';
import type { TokenWriter } from '../wbxml/encode/token-writer.ts';
import { type AttributeToken, type Language, makeTag, type Tag } from '../wbxml/language.ts';
import { firstNonXmlCharacter } from '../xml/characters.ts';
import type { MapBuilder } from './map-builder.ts';
import { CODE_UNIT, TARGETS } from './notation.ts';

const REFERENCE = /&[^;]+;/g;

/** Writes a module as tokens. A name that has no token is a literal, so any module will do. */
export class ModuleEncoder implements OutlineHandler {
  /** What is being written, for placing an error. */
  at: Range = { from: 0, to: 0 };
  readonly #source: string;
  readonly #tokens: TokenWriter;
  readonly #language: Language;
  readonly #values: ReadonlySet<string>;
  readonly #mixed: ReadonlySet<number>;
  readonly #map: MapBuilder | undefined;
  readonly #tags = new Map<string, Tag>();
  /** Stays empty, since the source is well-formed. */
  readonly #faults = new Faults();

  constructor(source: string, mixed: readonly StartTag[], tokens: TokenWriter, map?: MapBuilder) {
    this.#source = source;
    this.#tokens = tokens;
    this.#language = tokens.settings.language;
    this.#values = new Set(this.#language.attributeValues.map(({ text }) => text));
    this.#mixed = new Set(mixed.map(({ from }) => from));
    this.#map = map;
  }

  start(tag: StartTag, _role: Role, isEmpty: boolean, to: number): void {
    const tokens = this.#tokens;
    this.#begin(tag);
    tokens.tag(this.#tagNamed(tag.name), tag.attributes.length > 0, !isEmpty);
    for (const attribute of tag.attributes) this.#attribute(attribute);
    if (tag.attributes.length > 0) tokens.end();

    if (isEmpty) this.#map?.close(to);
    // Even an empty string tells a decoder that it must not indent in here.
    else if (this.#mixed.has(tag.from)) tokens.text('');
  }

  end(tag: EndTag): void {
    this.#tokens.end();
    this.#map?.close(tag.to);
  }

  /** A reference to white space stays a reference, since that is what keeps the compiler off it. */
  text(run: TextRun): void {
    this.#begin(run);
    const raw = this.#source.slice(run.from, run.to);
    let written = 0;
    for (const { 0: reference, index } of raw.includes('&') ? raw.matchAll(REFERENCE) : []) {
      const character = this.#decode(reference);
      if (!/^[ \t\n\r]$/.test(character)) continue;
      this.#characters(this.#decode(raw.slice(written, index)));
      this.#tokens.entity(character.charCodeAt(0));
      written = index + reference.length;
    }
    this.#characters(written === 0 ? run.value : this.#decode(raw.slice(written)));
    this.#map?.close(run.to);
  }

  section(section: Section, place: string): void {
    this.#instruction(TARGETS[place === 'remark' ? place : section.kind], section.value, section);
  }

  blankLine(gap: Range): void {
    this.#instruction(TARGETS.blankLine, '', gap);
  }

  #begin(range: Range): void {
    this.at = range;
    this.#map?.open(range.from);
  }

  #decode(raw: string): string {
    return decodeCharacters(raw, 0, this.#faults);
  }

  #tagNamed(name: string): Tag {
    let tag = this.#tags.get(name);
    if (!tag) {
      tag = this.#language.findTag(name, 0) ?? this.#newTag(name) ?? makeTag(name);
      this.#tags.set(name, tag);
    }
    return tag;
  }

  /** The token that a numeric name such as `tag-01-3C` spells, unless it has a name of its own. */
  #newTag(name: string): Tag | undefined {
    const spelt = numericTag(name);
    const tag = spelt && this.#language.tagAt(spelt.page, spelt.token);
    return tag?.isKnown ? undefined : tag;
  }

  #attribute(attribute: Attribute): void {
    const { name, value } = attribute;
    const tokens = this.#tokens;
    this.#begin(attribute);
    if (this.#isTaken(numericStart(name))) {
      tokens.literalAttribute(name);
      this.#characters(value);
    } else {
      const rest = tokens.attributeStart(name, value);
      if (this.#values.has(rest) || this.#namesNewValues(rest)) tokens.attributeText(rest);
      else this.#characters(rest);
    }
    this.#map?.close(attribute.to);
  }

  /** Whether text has numeric names such as `[value-01-85]`, and all would come back the same. */
  #namesNewValues(text: string): boolean {
    if (!text.includes('[value-') || firstNonXmlCharacter(text) >= 0) return false;
    const matches = text.match(valuePattern(this.#language)) ?? [];
    return !matches.some((match) => this.#isTaken(findValue(this.#language, match, 0)));
  }

  /** Whether the token that a numeric name spells has a name of its own. */
  #isTaken(token: AttributeToken | undefined): boolean {
    if (!token || token.isKnown) return false;
    return this.#language.attributeAt(token.page, token.token).isKnown;
  }

  /** By its parts, because `TokenWriter.instruction` would look for value tokens in the text. */
  #instruction(target: string, data: string, range: Range): void {
    this.#begin(range);
    this.#tokens.beginInstruction();
    this.#tokens.attributeStart(target, '');
    this.#characters(data);
    this.#tokens.end();
    this.#map?.close(range.to);
  }

  #characters(text: string): void {
    let rest = text;
    for (let at = firstNonXmlCharacter(rest); at >= 0; at = firstNonXmlCharacter(rest)) {
      if (at > 0) this.#tokens.text(rest.slice(0, at));
      this.#tokens.extension({ code: CODE_UNIT, operand: rest.charCodeAt(at) });
      rest = rest.slice(at + 1);
    }
    if (rest !== '') this.#tokens.text(rest);
  }
}
