import { countBytes, counted, shorten } from '../../base/wording.ts';
import { toHex } from '../bytes/write.ts';
import { dataOf } from '../../wbxml/document.ts';
import {
  explainToken,
  toXml,
  tokenAt,
  type Token,
  type WbxmlDocument,
} from '../../module-wbxml/index.ts';
import { hex } from '../../wbxml/notation.ts';
import { explainValue } from '../../wbxml/meanings/index.ts';
import { isPiece } from '../../wbxml/tokens.ts';
import { byteKindOf } from './byte-kinds.ts';
import type { Content, Selection } from './models.ts';
import { attributesOf, nodeName, nodeRange, ownTokens } from './tree-rows.ts';
import type { Tree } from './tree.ts';

/** The rest of longer content is there to copy or download. */
const LONGEST_TEXT = 20_000;
const CHARACTERS_PER_BYTE = 5;
const MOST_ATTRIBUTE_TOKENS = 500;
const HOLDS_DATA: readonly Token['kind'][] = ['inline-string', 'table-entry', 'opaque'];

export function describeSelection(document: WbxmlDocument, tree: Tree, offset: number): Selection {
  const token = tokenAt(document, document.tokens.at(offset));
  const node = tree.nodeOf[token.index] ?? 0;
  const attributes = attributesOf(
    ownTokens(document, tree, node, MOST_ATTRIBUTE_TOKENS),
    LONGEST_TEXT,
  );
  return {
    offset,
    token: { from: token.from, to: token.to },
    node: nodeRange(document, tree, node),
    kind: byteKindOf(document, token.index),
    explanation: explainToken(document, token.index),
    bits: token.kind === 'tag' ? tagBits(token) : [],
    path: [...tree.ancestors(node), node].map((step) => ({
      name: nodeName(document, tree, step),
      offset: document.tokens.from(tree.token[step] ?? 0),
    })),
    treeRow: tree.indexOf(node),
    tokenRow: token.index,
    entry: token.target && {
      from: document.table.start + token.target.offset,
      to: document.tokens.to(token.target.token),
    },
    attributes: attributes.map(({ name, value }) => ({
      name,
      value: shorten(value, LONGEST_TEXT),
    })),
    meaning: explainValue(document, tree.token[node] ?? 0),
    content: contentAt(document, tree, token.index, LONGEST_TEXT),
  };
}

function tagBits({ code, value, target, hasAttributes, hasContent }: Token): Selection['bits'] {
  const bits = code.toString(2).padStart(8, '0');
  return [
    {
      pattern: `${bits[0]}... ....`,
      meaning: hasAttributes ? 'attributes follow' : 'no attributes',
    },
    {
      pattern: `.${bits[1]}.. ....`,
      meaning: hasContent ? 'content follows, up to an END' : 'no content, and no END',
    },
    {
      pattern: `..${bits.slice(2, 4)} ${bits.slice(4)}`,
      meaning: target ? 'a literal: the offset of its name follows' : `tag 0x${hex(value)}`,
    },
  ];
}

function cut(text: string, longest: number): string {
  const rest = text.length - longest;
  return rest > 0 ? `${text.slice(0, longest)}… and ${counted(rest, 'more character')}` : text;
}

/** The opaque data or table entry at a token, or else all the text of its row of the tree. */
export function contentAt(
  document: WbxmlDocument,
  tree: Tree,
  index: number,
  longest: number,
): Content | undefined {
  const token = tokenAt(document, index);
  const own = ownTokens(document, tree, tree.nodeOf[index] ?? 0, longest);
  const pieces =
    token.kind === 'opaque' || token.kind === 'table-entry'
      ? [token]
      : own.filter((each) => !each.inAttributes && isPiece(document.tokens.kind[each.index] ?? 0));
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last) return undefined;

  const hasData = first === last && HOLDS_DATA.includes(first.kind);
  const data = hasData
    ? dataOf(document, first.index)
    : document.bytes.subarray(first.from, last.to);
  const shownBytes = data.subarray(0, longest / CHARACTERS_PER_BYTE);
  const rest = data.length - shownBytes.length;
  const isBinary = pieces.every(({ text }) => text === undefined);
  const text = isBinary ? document.charset.decode(data) : joinText(pieces, longest);
  const nested = document.nested.get(first.index);
  return {
    text: cut(text, longest),
    isBinary,
    hex: toHex(shownBytes) + (rest > 0 ? `\n… and ${countBytes(rest)} more` : ''),
    nested: nested && {
      from: first.to - nested.bytes.length,
      to: first.to,
      xml: cut(toXml(nested), longest),
    },
  };
}

/** References to a long entry of the table can add up to far more than is shown. */
function joinText(pieces: readonly Token[], longest: number): string {
  let joined = '';
  for (const { text = '' } of pieces) {
    if (joined.length > longest) return `${joined.slice(0, longest - 1)}…`;
    joined += text;
  }
  return joined;
}
