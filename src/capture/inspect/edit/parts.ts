import { toBase64 } from '../../../base/base64.ts';
import { dataOf, extensionOf, type WbxmlDocument } from '../../../wbxml/document.ts';
import { HAS_ATTRIBUTES, HAS_CONTENT, Kind, isPiece } from '../../../wbxml/tokens.ts';
import { extensionData } from '../../../wbxml/views/pieces.ts';
import { tokenAt } from '../../../wbxml/views/token-info.ts';

/**
 * The least that an edit of the XML can change: a tag, an attribute with its value, a run of text
 * or an END. Its tokens include the page switches before it.
 */
export interface Part {
  readonly document: WbxmlDocument;
  readonly first: number;
  /** One past its last token. */
  end: number;
  /** What it says, however it is encoded. */
  key: string;
}

/** The body of a document, up to where decoding ended. */
export function splitIntoParts(document: WbxmlDocument): Part[] {
  const { kind: kinds, count } = document.tokens;
  const parts: Part[] = [];
  let takesPieces = false;
  for (let token = bodyStart(document), first = token; token < count; token++) {
    const kind = kinds[token] ?? Kind.Unread;
    if (kind === Kind.SwitchPage || kind >= Kind.Trailing) continue;

    const last = parts.at(-1);
    const isText = isPiece(kind) || kind === Kind.AttributeValue;
    const key = keyOf(document, token);
    if (last && isText && takesPieces) {
      last.key += key;
      last.end = token + 1;
    } else {
      parts.push({ document, first, end: token + 1, key: isText ? `"${key}` : key });
    }
    if (kind === Kind.End) joinEmptyElement(parts);
    takesPieces = isText || kind === Kind.AttributeStart;
    first = token + 1;
  }
  return parts;
}

/** The first token after the header and the string table. */
export function bodyStart({ tokens }: WbxmlDocument): number {
  const found = tokens.kind.subarray(0, tokens.count).findIndex((kind) => kind > Kind.TableEntry);
  return found < 0 ? tokens.count : found;
}

function keyOf(document: WbxmlDocument, index: number): string {
  const { kind, code, name, namespace, text } = tokenAt(document, index);
  switch (kind) {
    case 'tag':
      return `<${namespace} ${name}${code & HAS_ATTRIBUTES ? ' ' : ''}${code & HAS_CONTENT ? '>' : '/>'}`;
    case 'attribute-start':
      return `@${name}=${text}`;
    case 'end':
      return `/${name}`;
    case 'opaque':
      return text ?? `\0${toBase64(dataOf(document, index))}`;
    case 'extension':
      return text ?? `\0${extensionData(extensionOf(document, index))}`;
    default:
      return text ?? kind;
  }
}

/** A tag and its END, with at most an empty string between, say the same as a tag without content. */
function joinEmptyElement(parts: Part[]): void {
  const start = parts.length - (parts.at(-2)?.key === '"' ? 3 : 2);
  const [tag, end] = [parts[start], parts.at(-1)];
  if (!tag || !end || !/^<.*[^/]>$/.test(tag.key)) return;
  tag.key = `${tag.key.slice(0, -1)}/>`;
  tag.end = end.end;
  parts.length = start + 1;
}
