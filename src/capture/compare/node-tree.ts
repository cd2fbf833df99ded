import { toBase64 } from '../../base/base64.ts';
import type { Extension, WbxmlDocument } from '../../wbxml/document.ts';
import type { Tag } from '../../wbxml/language.ts';
import type { Attribute, Content, TreeHandler } from '../../wbxml/views/handler.ts';
import { extensionData } from '../../wbxml/views/pieces.ts';
import { walkDocument } from '../../wbxml/views/walker.ts';

export const TEXT = '#text';

/** An element, or a leaf: an attribute (`@name`), an instruction (`?target`) or a run of text. */
export interface TreeNode {
  readonly name: string;
  readonly namespace?: string;
  /** Its first byte, or that of the opaque data whose document it is in. */
  readonly offset: number;
  /** An element has one if it holds nothing but text. */
  value: string;
  /** Attributes come first, by name, since their order means nothing. */
  children: TreeNode[];
}

/** What a document says, however it was encoded. The root element is a child of the result. */
export function readTree(document: WbxmlDocument): TreeNode {
  const builder = new TreeBuilder(document);
  walkDocument(document, builder);
  return builder.top;
}

class TreeBuilder implements TreeHandler {
  readonly top: TreeNode = { name: '', offset: 0, value: '', children: [] };
  readonly #document: WbxmlDocument;
  readonly #around: TreeNode[] = [];
  #open = this.top;

  constructor(document: WbxmlDocument) {
    this.#document = document;
  }

  startElement(tag: Tag, attributes: readonly Attribute[], _: Content, token: number): void {
    const element = { ...this.#leaf(tag.name, '', token), namespace: tag.namespace };
    element.children = attributes
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((attribute) => this.#leaf(`@${attribute.name}`, attribute.value, attribute.token));
    this.#open.children.push(element);
    this.#around.push(this.#open);
    this.#open = element;
  }

  endElement(): void {
    const element = this.#open;
    const [only, ...others] = element.children.filter(({ name }) => !name.startsWith('@'));
    if (only?.name === TEXT && others.length === 0) {
      element.value = only.value;
      element.children.pop();
    }
    this.#open = this.#around.pop() ?? this.top;
  }

  text(text: string, token: number): void {
    const last = this.#open.children.at(-1);
    if (last?.name === TEXT) last.value += text;
    else if (text !== '') this.#open.children.push(this.#leaf(TEXT, text, token));
  }

  opaque(bytes: Uint8Array, text: string | undefined, token: number): void {
    this.text(text ?? `[opaque ${toBase64(bytes)}]`, token);
  }

  extension(extension: Extension, token: number): void {
    this.text(`[extension ${extensionData(extension)}]`, token);
  }

  instruction(target: string, data: string, token: number): void {
    this.#open.children.push(this.#leaf(`?${target}`, data, token));
  }

  #leaf(name: string, value: string, token: number): TreeNode {
    return { name, value, offset: this.#document.tokens.from(token), children: [] };
  }
}
