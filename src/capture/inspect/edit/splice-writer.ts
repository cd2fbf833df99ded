import { dataOf, tableOffsetOf, type WbxmlDocument } from '../../../wbxml/document.ts';
import { ByteWriter } from '../../../wbxml/encode/byte-writer.ts';
import { Code, Kind, isGlobalCode } from '../../../wbxml/tokens.ts';
import { tokenAt } from '../../../wbxml/views/token-info.ts';
import { bodyStart, type Part } from './parts.ts';

/**
 * Writes a new version of a document from its own parts, byte for byte, and those of another. It
 * adds only the page switches and string-table entries that the mixture needs.
 */
export class SpliceWriter {
  readonly #original: WbxmlDocument;
  readonly #body = new ByteWriter();
  readonly #newEntries = new ByteWriter();
  /** Where each string is in the table. */
  readonly #offsets = new Map<string, number>();
  readonly #pages = { tags: 0, attributes: 0 };

  constructor(original: WbxmlDocument) {
    this.#original = original;
    const { tokens, table } = original;
    for (let token = bodyStart(original) - 1; tokens.kind[token] === Kind.TableEntry; token--) {
      const offset = tokens.from(token) - table.start;
      this.#offsets.set(table.textAt(offset), offset);
    }
  }

  add({ document, first, end }: Part): void {
    for (let token = first; token < end; token++) this.#token(document, token);
  }

  addOpaque(data: Uint8Array): void {
    this.#body.push(Code.Opaque);
    this.#body.number(data.length);
    this.#body.append(data);
  }

  /** The original's header and table, the parts, and then `tail`. */
  finish(tail: Uint8Array): Uint8Array {
    const original = this.#original;
    const { bytes, tokens, table } = original;
    const output = new ByteWriter();
    if (this.#newEntries.length === 0) {
      output.append(bytes.subarray(0, tokens.from(bodyStart(original))));
    } else {
      output.append(bytes.subarray(0, tokens.from(tokens.kind.indexOf(Kind.TableLength))));
      output.number(table.bytes.length + this.#newEntries.length);
      output.append(table.bytes);
      output.append(this.#newEntries.view());
    }
    output.append(this.#body.view());
    output.append(tail);
    return output.finish();
  }

  #token(document: WbxmlDocument, index: number): void {
    const { kind, code, value, page, inAttributes, from, to } = tokenAt(document, index);
    const isOwn = document === this.#original;
    const space = inAttributes ? 'attributes' : 'tags';
    if (kind === 'switch-page') {
      if (!isOwn) return;
      this.#pages[space] = value;
    } else if (!isGlobalCode(code) && this.#pages[space] !== page) {
      this.#body.append(Uint8Array.of(Code.SwitchPage, page));
      this.#pages[space] = page;
    }

    const { charset } = this.#original;
    const foreignOffset = isOwn ? undefined : tableOffsetOf(document, index);
    if (foreignOffset !== undefined) {
      this.#body.push(code);
      this.#body.number(this.#offsetOf(document.table.textAt(foreignOffset)));
    } else if (kind === 'inline-string' && document.charset !== charset) {
      this.#body.push(code);
      this.#body.string(document.charset.decode(dataOf(document, index)), charset);
    } else {
      this.#body.append(document.bytes.subarray(from, to));
    }
  }

  #offsetOf(text: string): number {
    const known = this.#offsets.get(text);
    if (known !== undefined) return known;
    const offset = this.#original.table.bytes.length + this.#newEntries.length;
    this.#newEntries.string(text, this.#original.charset);
    this.#offsets.set(text, offset);
    return offset;
  }
}
