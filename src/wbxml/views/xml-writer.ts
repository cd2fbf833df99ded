import { escapeAttribute, escapeText } from '../../xml/escape.ts';
import { toBase64 } from '../base64.ts';
import type { Extension, TokenSource } from '../document.ts';
import type { Tag } from '../language.ts';
import { EXTENSION_TARGET, OPAQUE_TARGET } from '../notation.ts';
import { toTargetName } from '../xml-names.ts';
import type { Attribute, Content, TreeHandler } from './handler.ts';
import { Namespaces } from './namespaces.ts';
import type { Scope } from './namespaces.ts';
import { extensionData } from './pieces.ts';
import type { XmlOutput } from './xml-output.ts';

/** Deeper levels are not indented further, so that the XML stays in proportion to the bytes. */
const DEEPEST_INDENT = 40;
const LINE_STARTS = Array.from(
  { length: DEEPEST_INDENT + 1 },
  (_, depth) => `\n${'  '.repeat(depth)}`,
);
/** Indentation stops in XML this long, to leave the room to the text. */
const LONGEST_INDENTED = 128_000_000;

/** The usual spellings of a tag, made once. */
interface Spelling {
  readonly start: string;
  readonly end: string;
  readonly empty: string;
  readonly hasPrefix: boolean;
}

interface Frame {
  /** '' if the start tag was also the end, or was left out. */
  readonly end: string;
  readonly scope: Scope;
  readonly isIndented: boolean;
  readonly token: number;
  readonly from: number;
  /** Where the start tag ends. */
  readonly contentFrom: number;
}

/** Writes well-formed XML, indented where the walker says that an element holds no text. */
export class XmlWriter implements TreeHandler {
  readonly #output: XmlOutput;
  readonly #namespaces = new Namespaces();
  readonly #spellings = new WeakMap<Tag, Spelling>();
  readonly #outer: Frame[] = [];
  #frame: Frame;

  constructor(output: XmlOutput, isIndented: boolean) {
    this.#output = output;
    this.#frame = {
      end: '',
      scope: { namespace: '' },
      isIndented,
      token: -1,
      from: 0,
      contentFrom: 0,
    };
  }

  startElement(tag: Tag, given: readonly Attribute[], content: Content, token: number): void {
    const output = this.#output;
    const parent = this.#frame;
    const spelling = this.#spell(tag);
    const isLeftOut = output.isFull;
    let { scope } = parent;
    let isIndented = parent.isIndented && content === 'elements';
    this.#startLine();
    const from = output.length;

    if (isLeftOut) {
      scope = { namespace: scope.namespace };
    } else if (
      given.length === 0 &&
      !spelling.hasPrefix &&
      (tag.namespace ?? scope.namespace) === scope.namespace
    ) {
      output.add(content === 'none' ? spelling.empty : spelling.start);
    } else {
      const entered = this.#namespaces.enter(tag, given, scope.namespace);
      scope = entered.scope;
      output.add(`<${tag.xmlName}`);
      for (const attribute of entered.attributes) this.#attribute(attribute);
      output.add(content === 'none' ? '/>' : '>');
      if (given.some(({ name, value }) => name === 'xml:space' && value === 'preserve')) {
        isIndented = false;
      }
    }
    const end = content === 'none' || isLeftOut ? '' : spelling.end;
    this.#outer.push(parent);
    this.#frame = { end, scope, isIndented, token, from, contentFrom: output.length };
  }

  endElement(token: number): void {
    const output = this.#output;
    const frame = this.#frame;
    const parent = this.#outer.pop() ?? frame;
    if (frame.isIndented && output.length > frame.contentFrom) this.#startLine();
    const from = output.length;
    output.add(frame.end);
    output.mark(token, from);
    output.mark(frame.token, frame.from);
    if (frame.scope !== parent.scope) this.#namespaces.leave(frame.scope);
    this.#frame = parent;
  }

  text(text: string, token: number, isPlain: boolean): void {
    const output = this.#output;
    const from = output.length;
    if (isPlain && !output.isFull) output.add(text);
    else output.addText(text, escapeText);
    output.mark(token, from);
  }

  opaque(bytes: Uint8Array, text: string | undefined, token: number): void {
    if (text === undefined) this.instruction(OPAQUE_TARGET, toBase64(bytes), token);
    else this.text(text, token, false);
  }

  extension(extension: Extension, token: number): void {
    this.instruction(EXTENSION_TARGET, extensionData(extension), token);
  }

  instruction(target: string, data: string, token: number): void {
    const output = this.#output;
    if (output.isFull) return;
    this.#startLine();
    const from = output.length;
    output.add(`<?${toTargetName(target)}${data === '' ? '' : ' '}`);
    // XML has no escape for the one thing that would end an instruction early.
    output.addText(data.replaceAll('?>', '? >'), (text) => text);
    output.add('?>');
    output.mark(token, from);
  }

  #spell(tag: Tag): Spelling {
    let spelling = this.#spellings.get(tag);
    if (!spelling) {
      const name = tag.xmlName;
      spelling = {
        start: `<${name}>`,
        end: `</${name}>`,
        empty: `<${name}/>`,
        hasPrefix: name.includes(':'),
      };
      this.#spellings.set(tag, spelling);
    }
    return spelling;
  }

  #startLine(): void {
    const { length } = this.#output;
    if (!this.#frame.isIndented || length === 0 || length > LONGEST_INDENTED) return;
    this.#output.add(LINE_STARTS[Math.min(this.#outer.length, DEEPEST_INDENT)] ?? '');
  }

  #attribute({ name, value, token }: Attribute): void {
    const output = this.#output;
    const from = output.length + 1;
    output.add(` ${name}="`);
    output.addText(value, escapeAttribute);
    output.add('"');
    output.mark(token, from);
  }
}

/** The XML declaration, and a DOCTYPE if it takes one for an encoder to find the language again. */
export function prologOf({ language, header }: TokenSource, root: Tag | undefined): string[] {
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  const { formalId = header.formalId, dtd = '' } = language.definition;
  const isPublicId = formalId !== undefined && /^[\w '()+,./:=?;!*#@$%-]{1,200}$/.test(formalId);
  if (!root || !isPublicId || (language.rules.isBare && root.namespace)) return [declaration];
  return [declaration, `<!DOCTYPE ${root.xmlName} PUBLIC "${formalId}" "${dtd}">`];
}
