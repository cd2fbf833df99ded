// Writes a document again, token by token: its elements, and of its values only the harmless ones.
import { concatBytes } from '../../base/byte-buffer.ts';
import type { DecodeResult } from '../../module-wbxml/index.ts';
import { UTF_8 } from '../../wbxml/charsets.ts';
import { VERSIONS, attributeOf, tagOf, type WbxmlDocument } from '../../wbxml/document.ts';
import { ByteWriter } from '../../wbxml/encode/byte-writer.ts';
import { Code, Kind, TAG_BITS, isPiece } from '../../wbxml/tokens.ts';
import { valuePiece } from '../../wbxml/views/pieces.ts';
import { isText, nameOf, textOf } from '../explain/elements.ts';
import { trustedEnd } from './damage.ts';
import { BLANK, type Findings } from './findings.ts';
import { harmlessAttribute, harmlessText } from './harmless.ts';

const LONGEST_VALUE = 40_000;
const NAME = /^[A-Za-z_][\w.:-]{0,60}$/;
const UNKNOWN_PUBLIC_ID = 1;

/** Null if there is no element to keep. */
export function redactBody(decoded: DecodeResult, findings: Findings): Uint8Array | null {
  const { document } = decoded;
  const { root } = document.structure;
  const end = trustedEnd(decoded);
  if (root < 0 || end < document.tokens.count) findings.note();
  return root < 0 ? null : new BodyWriter(document, findings).write(end);
}

class BodyWriter {
  readonly #document: WbxmlDocument;
  readonly #findings: Findings;
  readonly #body = new ByteWriter();
  readonly #table = new ByteWriter();
  readonly #offsets = new Map<string, number>();
  /** The elements whose text has been written. */
  readonly #written = new Set<number>();
  /** The `name` attribute of the element in hand. */
  #setting = '';

  constructor(document: WbxmlDocument, findings: Findings) {
    this.#document = document;
    this.#findings = findings;
  }

  write(end: number): Uint8Array {
    const { header, languageOrigin, tokens } = this.#document;
    const head = new ByteWriter();
    head.push(VERSIONS.indexOf(header.version ?? '1.3'));
    const isNamed = header.formalId !== undefined && languageOrigin === 'declared';
    head.number(isNamed ? 0 : header.publicId || UNKNOWN_PUBLIC_ID);
    if (isNamed) head.number(this.#offsetOf(header.formalId));
    if (header.version !== '1.0') head.number(UTF_8.mib);

    for (let token = 0; token < end; token++) {
      const kind = tokens.kind[token] ?? 0;
      if (isText(this.#document, token)) this.#writeText(token);
      else if (kind === Kind.Tag) this.#writeTag(token);
      else if (kind === Kind.AttributeStart) token = this.#writeAttribute(token, end) - 1;
      else if (kind >= Kind.SwitchPage && kind <= Kind.Instruction) this.#copy(token);
    }
    head.number(this.#table.length);
    return concatBytes([head.view(), this.#table.view(), this.#body.view()]);
  }

  #copy(token: number): void {
    const { bytes, tokens } = this.#document;
    this.#body.append(bytes.subarray(tokens.from(token), tokens.to(token)));
  }

  #offsetOf(text: string): number {
    const offset = this.#offsets.get(text) ?? this.#table.length;
    if (offset === this.#table.length) this.#table.string(text, UTF_8);
    this.#offsets.set(text, offset);
    return offset;
  }

  #writeString(text: string): void {
    this.#body.push(Code.InlineString);
    this.#body.string(text, UTF_8);
  }

  /** A literal has its name in the string table, which is written anew. */
  #writeName(token: number, name: string): void {
    const code = this.#document.tokens.code[token] ?? 0;
    this.#body.push(code);
    if ((code & TAG_BITS) !== Code.Literal) return;
    const isTrusted = this.#document.isComplete && NAME.test(name);
    this.#body.number(this.#offsetOf(isTrusted ? name : BLANK));
  }

  #writeTag(token: number): void {
    this.#setting = '';
    this.#writeName(token, tagOf(this.#document, token).name);
  }

  /** All of an element's text is dealt with at its first piece. */
  #writeText(piece: number): void {
    const document = this.#document;
    const element = document.structure.parent[piece] ?? -1;
    if (element < 0 || this.#written.has(element)) return;
    this.#written.add(element);
    const text = textOf(document, element, LONGEST_VALUE)?.trim();
    if (text === '') return;

    const { name, namespace } = tagOf(document, element);
    const parent = document.structure.parent[element] ?? -1;
    const namesDevice = nameOf(document, document.structure.parent[parent] ?? -1) === 'SyncHdr';
    const isParty = namesDevice && (name === 'LocURI' || name === 'LocName');
    if (isParty && text !== BLANK) this.#findings.learnName(text ?? '');
    const shape = isParty ? undefined : harmlessText(document, element);
    const parentName = nameOf(document, parent);
    const labels = [parentName === 'Cred' ? parentName : `${namespace}:`, name, parentName];
    this.#writeString(this.#findings.screen(text, shape, ...labels));
  }

  /** Returns the token after its value. */
  #writeAttribute(start: number, limit: number): number {
    const document = this.#document;
    const { kind: kinds } = document.tokens;
    const { name, text: prefix } = attributeOf(document, start);
    this.#writeName(start, name);

    let value = prefix;
    let end = start + 1;
    const switches: number[] = [];
    for (; end < limit; end++) {
      const kind = kinds[end] ?? 0;
      if (kind === Kind.SwitchPage) switches.push(end);
      else if (kind === Kind.AttributeValue) value += attributeOf(document, end).text;
      else if (isPiece(kind)) value += valuePiece(document, end, name).text ?? '\0';
      else break;
      value = value.slice(0, LONGEST_VALUE);
    }
    if (name.toLowerCase() === 'name') this.#setting = value;
    // What the start token itself spells is the language's, and nobody's own.
    if (value !== prefix) {
      const shape = harmlessAttribute(document, name, this.#setting);
      const kept = this.#findings.screen(value, shape, this.#setting || name);
      this.#writeString(kept === value ? value.slice(prefix.length) : BLANK);
    }
    for (const token of switches) this.#copy(token);
    return end;
  }
}
