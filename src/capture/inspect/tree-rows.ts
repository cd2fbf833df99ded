import type { Range } from '../../base/diagnostic.ts';
import { countBytes, shorten } from '../../base/wording.ts';
import { toHex } from '../bytes/write.ts';
import { dataOf, tagOf } from '../../wbxml/document.ts';
import { tokenAt, type Token, type WbxmlDocument } from '../../module-wbxml/index.ts';
import { hex } from '../../wbxml/notation.ts';
import { explainValue } from '../../wbxml/meanings/index.ts';
import { Kind, isPiece } from '../../wbxml/tokens.ts';
import { byteKindOf } from './byte-kinds.ts';
import type { TreeRow } from './models.ts';
import type { Tree } from './tree.ts';

/** A row is one line, so it reads no more than this of its tokens and its text. */
const MOST_TOKENS = 200;
const LONGEST_TEXT = 300;
const BINARY_PREVIEW = 12;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

type Label = Pick<TreeRow, 'name'> &
  Partial<Pick<TreeRow, 'attributes' | 'value' | 'meaning' | 'note' | 'isFaulty'>>;

/** All the bytes of a node, its descendants included. */
export function nodeRange({ tokens, structure }: WbxmlDocument, tree: Tree, node: number): Range {
  const first = tree.token[node] ?? 0;
  let end = structure.end[first] ?? 0;
  if (end === 0) {
    const last = (tree.end[node] ?? 0) - 1;
    end = (tree.token[last] ?? 0) + 1;
    while (end < tokens.count && tree.nodeOf[end] === last) end++;
  }
  return { from: tokens.from(first), to: tokens.from(end) };
}

export function describeNode(document: WbxmlDocument, tree: Tree, node: number): TreeRow {
  const { tokens } = document;
  const first = tree.token[node] ?? 0;
  const { from, to: end } = nodeRange(document, tree, node);
  const to = tree.hasChildren(node) ? tokens.from(tree.token[node + 1] ?? 0) : end;

  const own = ownTokens(document, tree, node, MOST_TOKENS);
  return {
    from,
    to,
    end,
    depth: tree.ancestors(node).length,
    kind: byteKindOf(document, first),
    isExpanded: tree.isExpanded(node),
    attributes: [],
    value: '',
    note: '',
    isFaulty: false,
    ...label(document, tokenAt(document, first), own),
  };
}

/** A node's tokens before its first child, but no more than `most`. */
export function ownTokens(
  document: WbxmlDocument,
  tree: Tree,
  node: number,
  most: number,
): Token[] {
  const own: Token[] = [];
  for (let token = tree.token[node] ?? 0; tree.nodeOf[token] === node; token++) {
    if (own.push(tokenAt(document, token)) === most) break;
  }
  return own;
}

/** What a node is called in a path. */
export function nodeName(document: WbxmlDocument, tree: Tree, node: number): string {
  const first = tokenAt(document, tree.token[node] ?? 0);
  return label(document, first, []).name || '#text';
}

function label(document: WbxmlDocument, first: Token, own: readonly Token[]): Label {
  const size = countBytes(first.to - first.from);
  switch (first.kind) {
    case 'version':
      return { name: 'Header', note: describeHeader(document) };
    case 'table-length':
      return { name: 'String table', note: countBytes(first.value) };
    case 'table-entry':
      return { name: String(first.from - document.table.start), value: oneLine(first.text ?? '') };
    case 'trailing':
      return { name: 'After the document', note: size };
    case 'unread':
      return { name: 'Not decoded', note: size, isFaulty: true };
    case 'instruction':
      return {
        name: `?${oneLine(first.name ?? '')}`,
        value: oneLine(attributesOf(own, LONGEST_TEXT)[0]?.value ?? ''),
      };
    case 'tag':
      return labelElement(document, first, own);
    default:
      return { name: '', ...contentOf(document, own) };
  }
}

function describeHeader({ header, charset }: WbxmlDocument): string {
  const publicId =
    header.publicId === undefined ? undefined : `public id 0x${hex(header.publicId)}`;
  const fields = [
    `WBXML ${header.version}`,
    header.formalId?.slice(0, LONGEST_TEXT) ?? publicId,
    header.charset && charset.name,
  ];
  return fields.filter(Boolean).join(' · ');
}

function labelElement(document: WbxmlDocument, tag: Token, own: readonly Token[]): Label {
  const { value, note } = contentOf(document, own);
  const attributes = attributesOf(
    own.filter(({ parent }) => parent === tag.index),
    LONGEST_TEXT,
  );
  const inherited = tag.parent < 0 ? undefined : tagOf(document, tag.parent).namespace;
  const isUnclosed = document.structure.unclosed.includes(tag.index);
  const notes = [
    tag.namespace !== inherited && tag.namespace,
    note,
    tag.isUnknown && 'unknown tag',
    isUnclosed && 'not closed',
  ];
  return {
    name: oneLine(tag.name ?? ''),
    attributes: attributes.map((each) => ({
      name: oneLine(each.name),
      value: oneLine(each.value),
    })),
    value,
    meaning: explainValue(document, tag.index),
    note: notes.filter(Boolean).join(' · '),
    isFaulty: isUnclosed || tag.isUnknown === true,
  };
}

/** Each value is read only until it is longer than `longest`. */
export function attributesOf(own: readonly Token[], longest: number): TreeRow['attributes'] {
  const attributes: { name: string; value: string }[] = [];
  for (const { kind, inAttributes, name = '', text = '' } of own) {
    if (kind === 'attribute-start') attributes.push({ name, value: '' });
    const current = attributes.at(-1);
    if (inAttributes && current && current.value.length <= longest) current.value += text;
  }
  return attributes;
}

function contentOf(
  document: WbxmlDocument,
  own: readonly Token[],
): { value: string; note: string } {
  let value = '';
  let note = '';
  for (const token of own) {
    const kind = document.tokens.kind[token.index] ?? Kind.Unread;
    if (token.inAttributes || !isPiece(kind)) continue;
    const nested = document.nested.get(token.index);
    if (nested) {
      note = `a nested document in ${nested.language.title}`;
    } else if (kind === Kind.Opaque) {
      const data = dataOf(document, token.index);
      const more = data.length > BINARY_PREVIEW ? '…' : '';
      value +=
        token.text?.slice(0, LONGEST_TEXT + 1) ?? toHex(data.subarray(0, BINARY_PREVIEW)) + more;
      note = `opaque, ${countBytes(data.length)}`;
    } else {
      value += token.text?.slice(0, LONGEST_TEXT + 1) ?? `[extension ${hex(token.code)}]`;
    }
  }
  const isBlankText =
    value.trim() === '' &&
    note === '' &&
    own.some((token) => !token.inAttributes && token.kind === 'inline-string');
  return { value: isBlankText ? `"${oneLine(value)}"` : oneLine(value), note };
}

function oneLine(text: string): string {
  return shorten(text, LONGEST_TEXT).replace(
    /\p{Cc}/gu,
    (control) => ESCAPES[control] ?? `\\x${hex(control.charCodeAt(0))}`,
  );
}
