// The reader's strict mode: standard XML 1.0 without DTDs, read up to its first fault.

import type { Diagnostic, Range } from '../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../base/limits.ts';
import { firstNonXmlCharacter, isXmlText, nameAt, spaceEnd } from './characters.ts';
import { type Faults, MOST_OTHER_NODES, excerpt, rangeAt, tooManyOtherNodes } from './faults.ts';
import { type Handler, describeMismatch } from './parse.ts';
import { LineIndex } from './position.ts';
import { type Dialect, characterDecoder } from './references.ts';
import { XmlScanner } from './scanner.ts';
import type { EndTag, Section, StartTag, TextRun, Token } from './tokens.ts';

export interface StrictOptions {
  /** The entities that a DTD would define, besides XML's own five. */
  readonly entities?: ReadonlyMap<string, string>;
}

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const NUMERIC = /^#(?:\d+|x[\da-fA-F]+)$/;
const PREFIXED_NAME = /^[^:]+:[^:\d.-][^:]*$/;
/** The version, then at most an encoding and `standalone`. */
const DECLARATION = /^xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+\w+\s*=\s*(["'])[\w.-]+\2){0,2}\s*$/;
const AS_OPAQUE = 'Write binary data as <?wbxml-opaque BASE64?>.';

/**
 * Gives a document to a handler, and returns its first fault, if it has one. After a fault the
 * handler hears no more. Namespaces are not resolved: a prefix is part of its name.
 */
export function parseStrictXml(
  source: string,
  handler: Handler,
  options: StrictOptions = {},
): Diagnostic | undefined {
  if (source.length > LIMITS.xmlSize) return limitExceeded('xmlSize');
  const forbidden = firstNonXmlCharacter(source);
  if (forbidden < 0) return new StrictParser(source, handler, options).parse();
  const code = source.charCodeAt(forbidden).toString(16).toUpperCase().padStart(4, '0');
  return notXml(rangeAt(forbidden, 1), `XML cannot hold the character U+${code}. ${AS_OPAQUE}`);
}

function notXml({ from, to }: Range, message: string): Diagnostic {
  return { rule: 'invalid-xml', severity: 'error', message, from, to };
}

function standardDialect({ entities }: StrictOptions): Dialect {
  const decodeText = characterDecoder((name) => {
    if (!NUMERIC.test(name)) return PREDEFINED.get(name) ?? entities?.get(name);
    const code = Number(name.replace('#', '0'));
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
    return isXmlText(character) ? character : undefined;
  }, reportReference);

  function decodeValue(raw: string, from: number, faults: Faults): string {
    if (!/[<&\t\n\r]/.test(raw)) return raw;
    if (raw.includes('<')) {
      const message = "An attribute's value cannot hold a <. Write &lt;.";
      faults.add('invalid-xml', rangeAt(from + raw.indexOf('<'), 1), message);
    }
    // Line by line, so that only literal white space becomes a space, and faults keep their place.
    return raw.replace(/(\r\n|[\t\n\r])|[^\t\n\r]+/g, (part, space: unknown, offset: number) =>
      space ? ' ' : decodeText(part, from + offset, faults),
    );
  }
  return { decodeText, decodeValue };
}

function reportReference(written: string, from: number, faults: Faults): void {
  const cause = written.startsWith('&#')
    ? `is no character that XML can hold. ${AS_OPAQUE}`
    : 'is not defined, since DTDs are not read. Type the character itself, or its number, as in &#160;.';
  faults.add('invalid-xml', rangeAt(from, written.length), `${excerpt(written)} ${cause}`);
}

class StrictParser {
  readonly #source: string;
  readonly #handler: Handler;
  readonly #scanner: XmlScanner;
  readonly #open: StartTag[] = [];
  #elements = 0;
  #otherNodes = 0;
  #hasDoctype = false;

  constructor(source: string, handler: Handler, options: StrictOptions) {
    this.#source = source;
    this.#handler = handler;
    this.#scanner = new XmlScanner(source, standardDialect(options));
  }

  parse(): Diagnostic | undefined {
    const scanner = this.#scanner;
    for (;;) {
      const innermost = this.#open.at(-1);
      const token = (innermost && scanner.endTagOf(innermost.name)) ?? scanner.next();
      if (!token) break;
      const fault = this.#scannerFault() ?? this.#take(token);
      if (fault) return fault;
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) {
      const message = `The XML ends while <${excerpt(unclosed.name)}> is still open. Close it.`;
      return notXml(unclosed, message);
    }
    return this.#elements > 0 ? undefined : notXml(rangeAt(0), 'There is no element here.');
  }

  /** A DOCTYPE may have a subset here, and `#checkNames` finds every repeated attribute. */
  #scannerFault(): Diagnostic | undefined {
    const { diagnostics } = this.#scanner.faults;
    if (diagnostics.length === 0) return undefined;
    return diagnostics
      .splice(0)
      .find(({ rule }) => rule !== 'bad-doctype' && rule !== 'duplicate-attribute');
  }

  #take(token: Token): Diagnostic | undefined {
    if (token.kind === 'start') return this.#start(token);
    if (token.kind === 'end') return this.#end(token);
    const fault = this.#checkLeaf(token);
    if (!fault) this.#handler.leaf?.(token);
    return fault;
  }

  #start(tag: StartTag): Diagnostic | undefined {
    if (this.#open.length === 0 && this.#elements > 0) {
      const message = `<${excerpt(tag.name)}> stands after the root element, and a document has only one.`;
      return notXml(tag, message);
    }
    if (++this.#elements > LIMITS.xmlElements) return limitExceeded('xmlElements', tag);
    if (this.#open.length >= LIMITS.xmlDepth) return limitExceeded('xmlDepth', tag);
    const fault = this.#countOthers(tag.attributes.length, tag) ?? this.#checkNames(tag);
    if (fault) return fault;
    this.#handler.open(tag);
    if (tag.selfClosing) this.#handler.close(tag.to, null, null);
    else this.#open.push(tag);
    return undefined;
  }

  #checkNames(tag: StartTag): Diagnostic | undefined {
    if (hasStrayColon(tag.name)) return strayColon(tag, tag.name);
    // The scanner lists a repeated attribute once, so a repeat is a name that the list skips.
    let next = spaceEnd(this.#source, tag.from + 1 + tag.name.length);
    for (const attribute of tag.attributes) {
      if (attribute.from !== next) break;
      if (hasStrayColon(attribute.name)) return strayColon(attribute, attribute.name);
      next = spaceEnd(this.#source, attribute.to);
    }
    if (next >= tag.to - '/>'.length) return undefined;
    const name = excerpt(nameAt(this.#source, next));
    return notXml(tag, `This tag has the attribute ${name} redefined. Give it only once.`);
  }

  #end(end: EndTag): Diagnostic | undefined {
    const start = this.#open.pop();
    if (!start) return notXml(end, `</${excerpt(end.name)}> closes nothing.`);
    if (start.name !== end.name) {
      return notXml(end, describeMismatch(end, start, new LineIndex(this.#source)));
    }
    this.#handler.close(end.to, end, null);
    return undefined;
  }

  #checkLeaf(token: TextRun | Section): Diagnostic | undefined {
    const isText = token.kind === 'cdata' || (token.kind === 'text' && !token.blank);
    if (isText && this.#open.length === 0) {
      const range = { from: spaceEnd(this.#source, token.from), to: token.to };
      return notXml(range, 'This text stands outside the root element.');
    }
    if (token.kind === 'text') return undefined;
    const cause = this.#misuseOf(token);
    if (cause) return notXml(token, `This is not well-formed XML: ${cause}.`);
    return this.#countOthers(1, token);
  }

  #misuseOf({ kind, value, from }: Section): string | undefined {
    if (kind === 'doctype') {
      const isLate = this.#hasDoctype || this.#elements > 0;
      this.#hasDoctype = true;
      return isLate ? 'a document has one DOCTYPE at most, before its root element' : undefined;
    }
    if (kind !== 'instruction') return undefined;
    const target = nameAt(value, 0);
    if (target === '' || /^[^ \t\n]/.test(value.slice(target.length))) {
      return 'an instruction begins with a name and a space, as in <?name data?>';
    }
    if (target.toLowerCase() !== 'xml') return undefined;
    if (this.#source.slice(0, from).trim() !== '') return 'the declaration <?xml …?> comes first';
    return DECLARATION.test(value) ? undefined : 'write the declaration as <?xml version="1.0"?>';
  }

  #countOthers(amount: number, at: Range): Diagnostic | undefined {
    this.#otherNodes += amount;
    return this.#otherNodes > MOST_OTHER_NODES ? tooManyOtherNodes(at) : undefined;
  }
}

function hasStrayColon(name: string): boolean {
  return name.includes(':') && !PREFIXED_NAME.test(name);
}

function strayColon(at: Range, name: string): Diagnostic {
  const message = `This is not well-formed XML: a colon stands only between a prefix and a name, not as in ${excerpt(name)}.`;
  return notXml(at, message);
}
