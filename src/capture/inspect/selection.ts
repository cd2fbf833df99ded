import { countBytes } from '../../base/wording.ts';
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
import { byteKindOf } from './byte-kinds.ts';
import type { Content, Selection } from './models.ts';
import { nodeName, nodeRange } from './tree-rows.ts';
import type { Tree } from './tree.ts';

/** The rest of longer content is there to copy or download. */
const LONGEST_TEXT = 20_000;
const MOST_BYTES = 4096;

export function describeSelection(document: WbxmlDocument, tree: Tree, offset: number): Selection {
  const token = tokenAt(document, document.tokens.at(offset));
  const node = tree.nodeOf[token.index] ?? 0;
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
    content: contentOf(document, soleContent(document, token) ?? token),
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

/** The one token inside an element, so that selecting the element shows what it holds. */
function soleContent(document: WbxmlDocument, { kind, index, end }: Token): Token | undefined {
  return kind === 'tag' && end === index + 3 ? tokenAt(document, index + 1) : undefined;
}

function shorten(text: string): string {
  const rest = text.length - LONGEST_TEXT;
  return rest > 0
    ? `${text.slice(0, LONGEST_TEXT)}… and ${rest.toLocaleString('en-US')} more characters`
    : text;
}

function contentOf(document: WbxmlDocument, token: Token): Content | undefined {
  const isString = token.kind === 'inline-string' || token.kind === 'table-entry';
  if (!isString && token.kind !== 'opaque') return undefined;
  const data = dataOf(document, token.index);
  const rest = data.length - MOST_BYTES;
  const nested = document.nested.get(token.index);
  return {
    text: shorten(token.text ?? document.charset.decode(data)),
    isBinary: token.text === undefined,
    hex: toHex(data.subarray(0, MOST_BYTES)) + (rest > 0 ? `\n… and ${countBytes(rest)} more` : ''),
    nested: nested && { from: token.to - data.length, to: token.to, xml: shorten(toXml(nested)) },
  };
}
