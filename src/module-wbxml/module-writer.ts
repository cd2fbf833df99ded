import { holdsOnlyElements } from '../oboxml/format/containers.ts';
import { Layout, type Sink } from '../oboxml/format/layout.ts';
import { attribute, spellText, toReference } from '../oboxml/format/spelling.ts';
import { type ElementSchema, findElement } from '../oboxml/schema/index.ts';
import { isXmlName } from '../xml/characters.ts';
import { toBase64 } from '../base/base64.ts';
import type { Extension, TokenSource } from '../wbxml/document.ts';
import type { Tag } from '../wbxml/language.ts';
import { OWN_LIMITS, type OwnLimit } from '../wbxml/limits.ts';
import { EXTENSION_TARGET, OPAQUE_TARGET } from '../wbxml/notation.ts';
import { Kind } from '../wbxml/tokens.ts';
import type { Attribute, Content, TreeHandler } from '../wbxml/views/handler.ts';
import { extensionData } from '../wbxml/views/pieces.ts';
import { toLocalName } from '../wbxml/xml-names.ts';
import { TARGETS } from './notation.ts';
import { spellSection } from './sections.ts';

const OWN_TARGETS = new Set<string>(Object.values(TARGETS));
const LEFT_OUT = '<!-- The rest is left out: it is more than a module can hold. -->';

interface Frame {
  readonly schema?: ElementSchema | undefined;
  readonly isContainer: boolean;
  /** Empty if the start tag was also the end. */
  readonly endTag: string;
  readonly token: number;
}

/** Writes a decoded module in the OboXML dialect, laid out as Format would if `isIndented`. */
export class ModuleWriter implements TreeHandler {
  readonly #layout: Layout;
  readonly #source: TokenSource;
  readonly #outer: Frame[] = [];
  #frame: Frame;
  #room: number = OWN_LIMITS.module;
  #hasRoot = false;

  constructor(sink: Sink, source: TokenSource, isIndented: boolean) {
    this.#layout = new Layout(sink);
    this.#source = source;
    this.#frame = { isContainer: isIndented, endTag: '', token: -1 };
  }

  get passedLimit(): OwnLimit | undefined {
    return this.#room < 0 ? 'module' : undefined;
  }

  startElement(tag: Tag, given: readonly Attribute[], content: Content, token: number): void {
    const parent = this.#frame;
    this.#outer.push(parent);
    const size = given.reduce((sum, { name, value }) => sum + name.length + value.length + 1, 0);
    if (!this.#hasRoomFor(size + tag.name.length + 1)) {
      this.#frame = { isContainer: false, endTag: '', token };
      return;
    }

    this.#hasRoot = true;
    const name = toName(tag.name);
    const schema = findElement(name, parent.schema);
    const isEmpty = content === 'none';
    const isContainer = parent.isContainer && content !== 'any' && holdsOnlyElements(name, schema);
    const attributes = spellAttributes(given);
    const attributeMarks = given.map((each) => each.token);

    if (isContainer) {
      this.#layout.write({
        kind: 'open',
        name,
        attributes,
        isEmpty,
        marks: [token],
        attributeMarks,
      });
    } else {
      this.#layout.write({
        kind: parent.isContainer ? 'text' : 'more',
        markup: `<${name}`,
        marks: [token],
      });
      for (const [index, markup] of attributes.entries()) {
        this.#more(' ', []);
        this.#more(markup, attributeMarks.slice(index, index + 1));
      }
      this.#more(isEmpty ? '/>' : '>', [token]);
    }
    this.#frame = { schema, isContainer, endTag: isEmpty ? '' : `</${name}>`, token };
  }

  endElement(end: number): void {
    const { isContainer, endTag, token } = this.#frame;
    if (endTag !== '') {
      this.#layout.write({
        kind: isContainer ? 'close' : 'more',
        markup: endTag,
        marks: [token, end],
      });
    }
    this.#frame = this.#outer.pop() ?? this.#frame;
  }

  text(text: string, token: number): void {
    if (!this.#hasRoomFor(text.length)) return;
    const isReference = this.#source.tokens.kind[token] === Kind.Entity;
    this.#more(isReference ? toReference(text) : spellText(text), [token]);
  }

  opaque(bytes: Uint8Array, text: string | undefined, token: number): void {
    if (text === undefined) this.instruction(OPAQUE_TARGET, toBase64(bytes), token);
    else this.text(text, token);
  }

  extension(extension: Extension, token: number): void {
    this.instruction(EXTENSION_TARGET, extensionData(extension), token);
  }

  instruction(target: string, data: string, token: number): void {
    if (!this.#hasRoomFor(data.length + (OWN_TARGETS.has(target) ? 1 : target.length + 1))) return;
    const { isContainer } = this.#frame;
    if (target === TARGETS.blankLine) {
      if (isContainer) this.#layout.write({ kind: 'blank-line', markup: '' });
      return;
    }
    const markup = spellSection(target, data, this.#outer.length > 0);
    const kind = target === TARGETS.remark ? 'remark' : 'comment';
    this.#layout.write({ kind: isContainer ? kind : 'more', markup, marks: [token] });
  }

  /** A string table can expand to far more than any module holds, or any string. */
  #hasRoomFor(length: number): boolean {
    const hadRoom = this.#room >= 0;
    this.#room -= length;
    if (hadRoom && this.#room < 0) {
      this.#more(this.#hasRoot ? LEFT_OUT : `<left-out/>${LEFT_OUT}`, []);
    }
    return this.#room >= 0;
  }

  #more(markup: string, marks: readonly number[]): void {
    if (markup !== '') this.#layout.write({ kind: 'more', markup, marks });
  }
}

/** The dialect knows no namespaces, so a colon may stand anywhere in a name. */
function toName(name: string): string {
  return isXmlName(name) ? name : toLocalName(name);
}

/** Only other encoders repeat a name. The repeat is numbered, so that both values show. */
function spellAttributes(attributes: readonly Attribute[]): string[] {
  const taken = new Set<string>();
  return attributes.map(({ name, value }, index) => {
    let unique = toName(name);
    while (taken.has(unique)) unique += `-${index + 1}`;
    taken.add(unique);
    return attribute(unique, value);
  });
}
