import type { Diagnostic, Edit, Range } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { escapeText, isXmlText, nameEnd, spaceEnd } from '../../xml/escape.ts';
import { excerpt } from '../../xml/faults.ts';
import { LineIndex } from '../../xml/position.ts';
import { XmlScanner } from '../../xml/scanner.ts';
import type { EndTag, Section, StartTag, Token } from '../../xml/tokens.ts';
import { hex } from '../notation.ts';
import { firstNonXmlCharacter } from '../text.ts';
import { prefixOf } from '../xml-names.ts';
import type { RootClues } from './names.ts';

/** Reads only as far as the root's start tag. */
export function readRootClues(xml: string): RootClues {
  const scanner = new XmlScanner(xml);
  let formalId: string | undefined;
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.kind === 'doctype') {
      const match = /^\s*\S+\s+PUBLIC\s*(?:"([^"]*)"|'([^']*)')/.exec(token.value);
      formalId = (match?.[1] ?? match?.[2])?.trim().replace(/\s+/g, ' ') || undefined;
    } else if (token.kind === 'start') {
      const prefix = prefixOf(token.name);
      const declaration = token.attributes.find(
        ({ name }) => name === (prefix ? `xmlns:${prefix}` : 'xmlns'),
      );
      return { formalId, name: token.name, namespace: declaration?.value ?? prefix };
    }
  }
  return { formalId, name: '' };
}

/** Attributes, comments and the like cost the parser about as much memory as elements do. */
const MOST_OTHER_NODES = LIMITS.xmlElements * 2;
/** xmldom's patterns overflow the stack on a comment, CDATA or instruction of some megabytes. */
const LONGEST_SECTION = 100_000;
const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos']);
const REFERENCE = /&(#?[\w.:-]+);/g;
/** The scanner's rules that are OboXML's alone. */
const DIALECT_RULES = new Set(['bad-doctype', 'bad-reference', 'duplicate-attribute']);

/**
 * One pass over XML before xmldom's parser sees it. That parser lets some faults through, misplaces
 * others and has no limits; nor does it say where its nodes are.
 */
export class Survey {
  /** Where each element and each processing instruction starts, in document order. */
  readonly starts: number[] = [];
  readonly prefixes = new Set<string>();
  /** Changes that keep the meaning, and take out what xmldom cannot read. */
  readonly edits: Edit[] = [];
  /** The data that those take out of instructions, by their place in `starts`. */
  readonly longData = new Map<number, string>();
  readonly #xml: string;
  readonly #entities: ReadonlyMap<string, string> | undefined;
  readonly #open: StartTag[] = [];
  #elements = 0;
  #otherNodes = 0;

  constructor(xml: string, entities: ReadonlyMap<string, string> | undefined) {
    this.#xml = xml;
    this.#entities = entities;
  }

  /** Returns the first fault, if there is one. */
  run(): Diagnostic | undefined {
    const xml = this.#xml;
    const forbidden = firstNonXmlCharacter(xml);
    if (forbidden >= 0) {
      const name = `U+${hex(xml.charCodeAt(forbidden)).padStart(4, '0')}`;
      return notXml(
        { from: forbidden, to: forbidden + 1 },
        `XML cannot hold the character ${name}. ${AS_OPAQUE}`,
      );
    }
    const scanner = new XmlScanner(xml);
    const { diagnostics } = scanner.faults;
    for (let token = scanner.next(); token; token = scanner.next()) {
      const fault = diagnostics.find(({ rule }) => !DIALECT_RULES.has(rule)) ?? this.#check(token);
      if (fault) return fault;
      if (diagnostics.length > 0) diagnostics.length = 0;
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) {
      return notXml(
        unclosed,
        `The XML ends while <${excerpt(unclosed.name)}> is still open. Close it.`,
      );
    }
    return this.#elements > 0 ? undefined : notXml({ from: 0, to: 0 }, 'There is no element here.');
  }

  #check(token: Token): Diagnostic | undefined {
    if (token.kind === 'start') return this.#start(token) ?? this.#checkAttributes(token);
    if (token.kind === 'end') return this.#end(token);
    const isText = token.kind === 'cdata' || (token.kind === 'text' && !token.blank);
    if (isText && this.#open.length === 0) {
      return notXml(
        { from: spaceEnd(this.#xml, token.from), to: token.to },
        'This text stands outside the root element.',
      );
    }
    if (token.kind === 'text') {
      return token.blank ? undefined : this.#checkReferences(token.from, token.to);
    }
    if (token.value.length > LONGEST_SECTION) this.#shorten(token);
    if (token.kind === 'instruction') this.starts.push(token.from);
    return this.#countOthers(1, token);
  }

  #shorten({ kind, value, from, to }: Section): void {
    let insert = kind === 'cdata' ? `<![CDATA[]]>${escapeText(value)}` : '';
    if (kind === 'instruction') {
      const targetEnd = nameEnd(value, 0);
      this.longData.set(this.starts.length, value.slice(spaceEnd(value, targetEnd)));
      insert = `<?${value.slice(0, targetEnd)}?>`;
    }
    this.edits.push({ from, to, insert });
  }

  #start(tag: StartTag): Diagnostic | undefined {
    if (this.#open.length === 0 && this.#elements > 0) {
      return notXml(
        tag,
        `<${excerpt(tag.name)}> stands after the root element, and a document has only one.`,
      );
    }
    if (++this.#elements > LIMITS.xmlElements) return limitExceeded('xmlElements', tag);
    if (this.#open.length >= LIMITS.xmlDepth) return limitExceeded('xmlDepth', tag);
    if (!tag.selfClosing) this.#open.push(tag);
    this.starts.push(tag.from);
    this.prefixes.add(prefixOf(tag.name));
    return this.#countOthers(tag.attributes.length, tag);
  }

  #checkAttributes({ attributes }: StartTag): Diagnostic | undefined {
    for (const { name, valueFrom, valueTo } of attributes) {
      this.prefixes.add(prefixOf(name));
      const at = this.#xml.slice(valueFrom, valueTo).indexOf('<') + valueFrom;
      if (at >= valueFrom) {
        return notXml(
          { from: at, to: at + 1 },
          "An attribute's value cannot hold a <. Write &lt;.",
        );
      }
      const fault = this.#checkReferences(valueFrom, valueTo);
      if (fault) return fault;
    }
    return undefined;
  }

  #end(end: EndTag): Diagnostic | undefined {
    const start = this.#open.pop();
    if (!start) return notXml(end, `</${excerpt(end.name)}> closes nothing.`);
    if (start.name === end.name) return undefined;
    const { line } = new LineIndex(this.#xml).positionAt(start.from);
    return notXml(
      end,
      `</${excerpt(end.name)}> does not match <${excerpt(start.name)}>, which is open since line ${line}.`,
    );
  }

  #countOthers(count: number, at: Range): Diagnostic | undefined {
    this.#otherNodes += count;
    if (this.#otherNodes <= MOST_OTHER_NODES) return undefined;
    const message = `This input goes past the limit of ${MOST_OTHER_NODES.toLocaleString('en-US')} attributes, comments, CDATA sections and processing instructions. Split it into smaller documents.`;
    return { ...limitExceeded('xmlElements', at), message };
  }

  #checkReferences(start: number, end: number): Diagnostic | undefined {
    const raw = this.#xml.slice(start, end);
    if (!raw.includes('&')) return undefined;
    for (const { 0: written, 1: name = '', index } of raw.matchAll(REFERENCE)) {
      const range = { from: start + index, to: start + index + written.length };
      const insert = this.#entities?.get(name);
      if (insert !== undefined) {
        this.edits.push({ ...range, insert });
      } else if (name.startsWith('#')) {
        const point = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(name.replace('#', '0')) : 0;
        const isCharacter = point <= 0x10ffff && isXmlText(String.fromCodePoint(point));
        if (!isCharacter) {
          return notXml(
            range,
            `${excerpt(written)} is no character that XML can hold. ${AS_OPAQUE}`,
          );
        }
      } else if (!PREDEFINED.has(name)) {
        return notXml(
          range,
          `${excerpt(written)} is not defined, since DTDs are not read. Type the character itself, or its number, as in &#160;.`,
        );
      }
    }
    return undefined;
  }
}

const AS_OPAQUE = 'Write binary data as <?wbxml-opaque BASE64?>.';

export function notXml({ from, to }: Range, message: string): Diagnostic {
  return { rule: 'invalid-xml', severity: 'error', message, from, to };
}
