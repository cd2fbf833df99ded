import { Kind } from '../../wbxml/tokens.ts';
import type { WbxmlDocument } from '../../module-wbxml/index.ts';
import type { ByteKind } from './models.ts';

const BYTE_KINDS: Record<Kind, ByteKind> = {
  [Kind.Version]: 'header',
  [Kind.PublicId]: 'header',
  [Kind.Charset]: 'header',
  [Kind.TableLength]: 'header',
  [Kind.TableEntry]: 'table',
  [Kind.SwitchPage]: 'switch',
  [Kind.Tag]: 'tag',
  [Kind.AttributeStart]: 'attribute',
  [Kind.AttributeValue]: 'attribute',
  [Kind.EndAttributes]: 'end',
  [Kind.End]: 'end',
  [Kind.Instruction]: 'other',
  [Kind.InlineString]: 'text',
  [Kind.TableString]: 'table',
  [Kind.Entity]: 'text',
  [Kind.Opaque]: 'opaque',
  [Kind.Extension]: 'other',
  [Kind.Trailing]: 'unread',
  [Kind.Unread]: 'unread',
};

export function byteKindOf({ tokens }: WbxmlDocument, token: number): ByteKind {
  return BYTE_KINDS[tokens.kind[token] as Kind];
}
