import { dataOf } from '../document.ts';
import type { WbxmlDocument } from '../document.ts';
import { Code, EXTENSION_BITS, Kind, TAG_BITS } from '../tokens.ts';
import { ByteWriter } from './byte-writer.ts';

/**
 * Writes a decoded document token by token. The model keeps every choice that its encoder made,
 * down to needless page switches and padded numbers, so the bytes are those that were decoded.
 */
export function encode(document: WbxmlDocument): Uint8Array {
  const { tokens } = document;
  const writer = new ByteWriter(tokens.from(tokens.count));
  for (let token = 0; token < tokens.count; token++) writeToken(document, token, writer);
  return writer.finish();
}

function writeToken(document: WbxmlDocument, token: number, writer: ByteWriter): void {
  const { tokens, header } = document;
  const kind = tokens.kind[token];
  const code = tokens.code[token] ?? 0;
  const operand = tokens.operand[token] ?? 0;
  const size = tokens.to(token) - tokens.from(token);

  switch (kind) {
    case Kind.Version:
      return writer.push(operand);
    case Kind.PublicId: {
      if (header.publicId !== 0) return writer.number(operand, size);
      const zeroWidth = document.bytes.indexOf(0, tokens.from(token)) - tokens.from(token) + 1;
      writer.number(0, zeroWidth);
      return writer.number(operand, size - zeroWidth);
    }
    case Kind.Charset:
    case Kind.TableLength:
      return writer.number(operand, size);
    case Kind.TableEntry:
      return writeString(dataOf(document, token), size, writer);
    case Kind.Trailing:
    case Kind.Unread:
      return writer.append(document.bytes.subarray(tokens.from(token), tokens.to(token)));
  }

  writer.push(code);
  if (kind === Kind.SwitchPage) {
    writer.push(operand);
  } else if (
    kind === Kind.InlineString ||
    (kind === Kind.Extension && (code & EXTENSION_BITS) === Code.ExtensionString)
  ) {
    writeString(dataOf(document, token), size - 1, writer);
  } else if (kind === Kind.Opaque) {
    writer.number(operand, size - 1 - operand);
    writer.append(dataOf(document, token));
  } else if ((code & TAG_BITS) <= Code.Literal && size > 1) {
    writer.number(operand, size - 1);
  }
}

/** The terminator fills the rest of `size`: one zero, two, or none at the end of the table. */
function writeString(data: Uint8Array, size: number, writer: ByteWriter): void {
  writer.append(data);
  for (let length = data.length; length < size; length++) writer.push(0);
}
