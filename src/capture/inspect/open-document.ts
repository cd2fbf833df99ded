import { toBase64, toCArray, toHex } from '../bytes/index.ts';
import type { Range } from '../../base/diagnostic.ts';
import { explainToken, toJson, toXml, type WbxmlDocument } from '../../module-wbxml/index.ts';
import { Kind } from '../../wbxml/tokens.ts';
import { byteKindOf } from './byte-kinds.ts';
import type {
  ByteCell,
  ExportFormat,
  Selection,
  ShownText,
  Summary,
  TokenRow,
  TreeRow,
} from './models.ts';
import { contentAt, describeSelection } from './selection.ts';
import { describeNode, nodeRange } from './tree-rows.ts';
import { Tree } from './tree.ts';
import { XmlMap, type TextMap } from './xml-map.ts';

/** Handing the page more text than this would stall it. */
const LONGEST_SHOWN = 4_000_000;
const LONGEST_VALUE = 1_000_000;
const TOKEN_PREVIEW = 4;
const BYTE_WRITERS = { hex: toHex, base64: toBase64, c: toCArray };

/** What the views can ask about the open document. */
export type DocumentQueries = Omit<OpenDocument, 'summarise' | 'foldLike'>;

function indices(first: number, count: number, length: number): number[] {
  return Array.from(
    { length: Math.max(0, Math.min(count, length - first)) },
    (_, step) => first + step,
  );
}

export class OpenDocument {
  readonly #document: WbxmlDocument;
  readonly #tree: Tree;
  readonly #mapSource: (() => TextMap) | undefined;
  #xmlMap: XmlMap | undefined;
  #textMap: TextMap | undefined;

  /** `mapSource` links the bytes with the text that they were encoded from, if there is one. */
  constructor(document: WbxmlDocument, mapSource?: () => TextMap) {
    this.#document = document;
    this.#tree = new Tree(document);
    this.#mapSource = mapSource;
  }

  foldLike(earlier: OpenDocument): void {
    this.#tree.foldLike(earlier.#tree);
  }

  summarise(): Summary {
    const { bytes, tokens, isComplete } = this.#document;
    const last = tokens.count - 1;
    const stop = tokens.kind[last] === Kind.Unread ? tokens.from(last) : bytes.length;
    return {
      size: bytes.length,
      tokenRows: tokens.count,
      treeRows: this.#tree.length,
      fault: isComplete || bytes.length === 0 ? undefined : stop,
    };
  }

  byteRows(first: number, count: number, perRow: number): ByteCell[][] {
    const { bytes, tokens } = this.#document;
    let token = tokens.at(first * perRow);
    return indices(first, count, Infinity).map((row) =>
      indices(row * perRow, perRow, bytes.length).map((offset) => {
        while (tokens.to(token) <= offset && token < tokens.count - 1) token++;
        const kind = byteKindOf(this.#document, token);
        return { value: bytes[offset] ?? 0, kind, from: tokens.from(token), to: tokens.to(token) };
      }),
    );
  }

  treeRows(first: number, count: number): TreeRow[] {
    const tree = this.#tree;
    return indices(first, count, tree.length).map((index) =>
      describeNode(this.#document, tree, tree.nodeAt(index) ?? 0),
    );
  }

  tokenRows(first: number, count: number): TokenRow[] {
    const document = this.#document;
    return indices(first, count, document.tokens.count).map((token) => {
      const from = document.tokens.from(token);
      const to = document.tokens.to(token);
      const start = toHex(document.bytes.subarray(from, Math.min(to, from + TOKEN_PREVIEW)));
      return {
        from,
        to,
        kind: byteKindOf(document, token),
        hex: to - from > TOKEN_PREVIEW ? `${start}…` : start,
        explanation: explainToken(document, token).replace(/^0x\w+: /, ''),
      };
    });
  }

  select(offset: number, shouldUnfold: boolean): { selection: Selection | null; treeRows: number } {
    const isInside = offset >= 0 && offset < this.#document.bytes.length;
    if (isInside && shouldUnfold) this.#tree.reveal(this.#nodeAround(offset));
    const selection = isInside ? describeSelection(this.#document, this.#tree, offset) : null;
    return { selection, treeRows: this.#tree.length };
  }

  parentOffset(index: number): number | undefined {
    const tree = this.#tree;
    const token = tree.token[tree.parent[tree.nodeAt(index) ?? -1] ?? -1];
    return token === undefined ? undefined : this.#document.tokens.from(token);
  }

  /** Returns the new number of rows. */
  fold(index: number | 'all', isFolded: boolean): number {
    const tree = this.#tree;
    if (index === 'all') tree.foldAll(isFolded, tree.nodeOf[this.#document.structure.root]);
    else tree.fold(tree.nodeAt(index) ?? -1, isFolded);
    return tree.length;
  }

  /** The value at a byte, for a reader who wants more of it than a selection has. */
  wholeValue(offset: number): string {
    const token = this.#document.tokens.at(offset);
    const content = contentAt(this.#document, this.#tree, token, LONGEST_VALUE);
    return content?.nested?.xml ?? (content?.isBinary ? content.hex : content?.text) ?? '';
  }

  shownText(format: 'xml' | 'json'): ShownText {
    if (this.#document.bytes.length === 0) return { text: '', isWhole: true };
    const text = format === 'xml' ? this.#ownXml().xml : toJson(this.#document);
    return { text: text.slice(0, LONGEST_SHOWN), isWhole: text.length <= LONGEST_SHOWN };
  }

  /** Where a byte is in the text: the one that it was encoded from, or else its XML. */
  textRange(offset: number): Range | undefined {
    return this.#text().rangeOf(offset);
  }

  /** The token at a cursor in that text. After an element, that is the element and not its parent. */
  tokenInText(position: number): Range | undefined {
    const { tokens } = this.#document;
    const text = this.#text();
    const from = Math.max(text.offsetAt(position) ?? -1, text.offsetAt(position - 1) ?? -1);
    return from < 0 ? undefined : { from, to: tokens.to(tokens.at(from)) };
  }

  bytes(range?: Range): Uint8Array {
    return this.#document.bytes.slice(range?.from, range?.to);
  }

  /** The whole document, or the node around a byte. */
  write(format: ExportFormat, offset?: number): string {
    const document = this.#document;
    const node = offset === undefined ? undefined : this.#nodeAround(offset);
    const token = node === undefined ? undefined : this.#tree.token[node];
    if (format === 'xml') return toXml(document, { token });
    if (format === 'json') return toJson(document, { token });
    const range = node === undefined ? undefined : nodeRange(document, this.#tree, node);
    return BYTE_WRITERS[format](document.bytes.subarray(range?.from, range?.to));
  }

  #nodeAround(offset: number): number {
    return this.#tree.nodeOf[this.#document.tokens.at(offset)] ?? 0;
  }

  #ownXml(): XmlMap {
    return (this.#xmlMap ??= new XmlMap(this.#document));
  }

  #text(): TextMap {
    return (this.#textMap ??= this.#mapSource?.() ?? this.#ownXml());
  }
}
