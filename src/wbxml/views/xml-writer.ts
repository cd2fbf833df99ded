import { DEEPEST_INDENT, LONGEST_INDENTED } from '../../base/json/write.ts';
import { escapeAttribute, escapeText } from '../../xml/escape.ts';
import { toBase64 } from '../../base/base64.ts';
import type { Extension, TokenSource } from '../document.ts';
import type { Tag } from '../language.ts';
import type { OwnLimit } from '../limits.ts';
import { EXTENSION_TARGET, OPAQUE_TARGET } from '../notation.ts';
import { toXmlText } from '../text.ts';
import { toTargetName } from '../xml-names.ts';
import type { Attribute, Content, TreeHandler } from './handler.ts';
import { Namespaces, isReservedNamespace } from './namespaces.ts';
import type { HiddenPrefixes } from './namespaces.ts';
import { extensionData } from './pieces.ts';
import { Fragment } from './xml-output.ts';
import type { XmlOutput } from './xml-output.ts';

const LINE_STARTS = Array.from(
  { length: DEEPEST_INDENT + 1 },
  (_, depth) => new Fragment(`\n${'  '.repeat(depth)}`),
);

/** A start tag without attributes, as it is with content and without. */
interface StartTag {
  readonly open: Fragment;
  readonly empty: Fragment;
}

function startTag(text: string): StartTag {
  return { open: new Fragment(`<${text}>`), empty: new Fragment(`<${text}/>`) };
}

/** A tag's markup, made once. */
class Spelling {
  readonly tag: Tag;
  readonly start: StartTag;
  /** The same with the namespace of its page. */
  readonly declaring: StartTag;
  readonly end: Fragment;
  /** Whether these are all that it takes, as long as it has no attributes. */
  readonly isEnough: boolean;

  constructor(tag: Tag) {
    const { xmlName, namespace } = tag;
    this.tag = tag;
    this.start = startTag(xmlName);
    this.declaring = namespace
      ? startTag(`${xmlName} xmlns="${escapeAttribute(toXmlText(namespace))}"`)
      : this.start;
    this.end = new Fragment(`</${xmlName}>`);
    this.isEnough = !xmlName.includes(':') && !isReservedNamespace(namespace);
  }
}

/** An open element. Frames are reused, one for each level. */
class Frame {
  /** Undefined if the start tag was also the end, or was left out. */
  end: Fragment | undefined;
  namespace = '';
  hidden: HiddenPrefixes | undefined;
  isIndented = false;
  token = -1;
  from = 0;
  /** Where the start tag ends. */
  contentFrom = 0;
}

/** Writes well-formed XML, indented where the walker says that an element holds no text. */
export class XmlWriter implements TreeHandler {
  readonly #output: XmlOutput;
  readonly #namespaces = new Namespaces();
  readonly #spellings = new WeakMap<Tag, Spelling>();
  /** The last spelling used, by page and token: much quicker to look up. */
  readonly #recent: Spelling[][] = [];
  #frame = new Frame();
  readonly #frames = [this.#frame];
  #depth = 0;

  constructor(output: XmlOutput, isIndented: boolean) {
    this.#output = output;
    this.#frame.isIndented = isIndented;
  }

  get passedLimit(): OwnLimit | undefined {
    return this.#output.isFull ? 'output' : undefined;
  }

  startElement(tag: Tag, attributes: readonly Attribute[], content: Content, token: number): void {
    const output = this.#output;
    const parent = this.#frame;
    this.#startLine(this.#depth);
    const frame = (this.#frames[++this.#depth] ??= new Frame());
    this.#frame = frame;
    frame.token = token;
    frame.from = output.length;
    frame.namespace = tag.namespace ?? parent.namespace;
    frame.isIndented = parent.isIndented && content === 'elements';
    frame.hidden = undefined;
    frame.end = undefined;
    if (output.isFull) return;

    const spelling = this.#spell(tag);
    if (attributes.length > 0 || !spelling.isEnough) {
      output.add(`<${tag.xmlName}`);
      this.#attributes(tag, attributes, parent.namespace);
      output.add(content === 'none' ? '/>' : '>');
    } else {
      const start = frame.namespace === parent.namespace ? spelling.start : spelling.declaring;
      output.addFragment(content === 'none' ? start.empty : start.open);
    }
    if (content !== 'none') frame.end = spelling.end;
    frame.contentFrom = output.length;
  }

  endElement(token: number): void {
    const output = this.#output;
    const frame = this.#frame;
    this.#depth--;
    if (frame.isIndented && output.length > frame.contentFrom) this.#startLine(this.#depth);
    const from = output.length;
    if (frame.end) output.addFragment(frame.end);
    output.mark(token, from);
    output.mark(frame.token, frame.from);
    if (frame.hidden) this.#namespaces.leave(frame.hidden);
    this.#frame = this.#frames[this.#depth] ?? frame;
  }

  utf8(bytes: DataView, from: number, to: number, token: number, isPlain: boolean): void {
    const output = this.#output;
    const start = output.length;
    if (output.isFull) return;
    if (isPlain) output.addPlain(bytes, from, to);
    else output.addUtf8(bytes, from, to);
    output.mark(token, start);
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
    this.#startLine(this.#depth);
    const from = output.length;
    output.add(`<?${toTargetName(target)}${data === '' ? '' : ' '}`);
    output.addText(data, spaceOutEnds());
    output.add('?>');
    output.mark(token, from);
  }

  #spell(tag: Tag): Spelling {
    const recent = this.#recent[tag.page]?.[tag.token];
    if (recent?.tag === tag) return recent;
    const spelling = this.#spellings.get(tag) ?? new Spelling(tag);
    this.#spellings.set(tag, spelling);
    (this.#recent[tag.page] ??= [])[tag.token] = spelling;
    return spelling;
  }

  #startLine(depth: number): void {
    const { length } = this.#output;
    if (!this.#frame.isIndented || length === 0 || length > LONGEST_INDENTED) return;
    const lineStart = LINE_STARTS[Math.min(depth, DEEPEST_INDENT)];
    if (lineStart) this.#output.addFragment(lineStart);
  }

  #attributes(tag: Tag, given: readonly Attribute[], outerNamespace: string): void {
    const output = this.#output;
    const frame = this.#frame;
    const { attributes, namespace, hidden } = this.#namespaces.enter(tag, given, outerNamespace);
    frame.namespace = namespace;
    frame.hidden = hidden;
    for (const { name, value, token } of attributes) {
      if (output.isFull && !name.startsWith('xmlns')) continue;
      const from = output.length + 1;
      output.add(` ${name}="`);
      output.addText(value, escapeAttribute);
      output.add('"');
      output.mark(token, from);
      if (name === 'xml:space' && value === 'preserve') frame.isIndented = false;
    }
  }
}

/** XML has no escape for `?>`, which would end an instruction early, even across two slices. */
function spaceOutEnds(): (slice: string) => string {
  let followsQuestionMark = false;
  return (slice) => {
    const gap = followsQuestionMark && slice.startsWith('>') ? ' ' : '';
    followsQuestionMark = slice.endsWith('?');
    return gap + slice.replaceAll('?>', '? >');
  };
}

/** The XML declaration, and a DOCTYPE if it takes one for an encoder to find the language again. */
export function prologOf({ language, header }: TokenSource, root: Tag | undefined): string[] {
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  const { formalId = header.formalId, dtd = '' } = language.definition;
  const isPublicId = formalId !== undefined && /^[\w '()+,./:=?;!*#@$%-]{1,200}$/.test(formalId);
  if (!root || !isPublicId || (language.rules.isBare && root.namespace)) return [declaration];
  return [declaration, `<!DOCTYPE ${root.xmlName} PUBLIC "${formalId}" "${dtd}">`];
}
