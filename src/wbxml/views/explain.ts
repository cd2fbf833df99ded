import { countBytes, quote } from '../../base/wording.ts';
import { findCharset } from '../charsets.ts';
import { VERSIONS, extensionOf } from '../document.ts';
import type { WbxmlDocument } from '../document.ts';
import { hex } from '../notation.ts';
import { languageByFormalId, languageByPublicId } from '../registry.ts';
import { Code, EXTENSION_BITS, Kind } from '../tokens.ts';
import { tokenAt } from './token-info.ts';
import type { Token, TokenKind } from './token-info.ts';

type Explain = (token: Token, document: WbxmlDocument) => string;

const show = (text: string | undefined): string => quote(text ?? '', 60);
const onPage = (page: number, namespace?: string): string =>
  `page ${page}${namespace ? `, ${namespace}` : ''}`;
const fromTable = ({ target }: Token): string => `at offset ${target?.offset} of the string table`;

const explainPublicId: Explain = (token, { header }) => {
  if (header.publicId === 0) {
    if (header.formalId === undefined) {
      return `public id at offset ${token.value} of the string table, which is not there`;
    }
    const language = languageByFormalId(header.formalId);
    return `public id ${show(header.formalId)}, ${fromTable(token)}${language ? `: ${language.title}` : ''}`;
  }
  if (token.value === 1) return 'public id 1: the document does not name its language';
  return `public id 0x${hex(token.value)}: ${languageByPublicId(token.value)?.title ?? 'not a known language'}`;
};

const explainTag: Explain = (token) => {
  const { name = '', hasAttributes, hasContent } = token;
  const parts = [hasAttributes && 'attributes', hasContent && 'content'].filter(Boolean);
  const bits = parts.length > 0 ? `has ${parts.join(' and ')}` : 'empty';
  if (token.target) return `literal tag ${show(name)}, named ${fromTable(token)}; ${bits}`;
  const what = token.isUnknown
    ? `unknown tag 0x${hex(token.value)}`
    : `tag 0x${hex(token.value)} ${name}`;
  return `${what} on ${onPage(token.page, token.namespace)}; ${bits}`;
};

const explainAttribute: Explain = (token, { tokens }) => {
  const role = tokens.kind[token.parent] === Kind.Instruction ? 'target' : 'attribute';
  if (token.target) return `literal ${role} ${show(token.name)}, named ${fromTable(token)}`;
  if (token.isUnknown) return `unknown ${role} on attribute page ${token.page}`;
  const start = token.text ? `; its value starts with ${show(token.text)}` : '';
  return `${role} ${token.name} on attribute page ${token.page}${start}`;
};

const explainOpaque: Explain = (token, { nested }) => {
  const data = `opaque data of ${countBytes(token.value)}`;
  const inner = nested.get(token.index);
  if (inner) return `${data}: a whole document in ${inner.language.title}`;
  return token.text === undefined
    ? `${data}, binary`
    : `${data}, shown as ${token.format}: ${show(token.text)}`;
};

const explainExtension: Explain = (token, document) => {
  const { code, operand } = extensionOf(document, token.index);
  const index = code & ~EXTENSION_BITS;
  const meaning = token.text === undefined ? '' : `; stands for ${show(token.text)}`;
  if (operand === undefined) return `extension EXT_${index}${meaning}`;
  if (typeof operand === 'string') {
    return `extension EXT_I_${index} with the string ${show(operand)}${meaning}`;
  }
  return `extension EXT_T_${index} with ${token.target ? `the name ${fromTable(token)}` : `the number ${operand}`}${meaning}`;
};

const EXPLANATIONS: Record<TokenKind, Explain> = {
  version: ({ value }) => `WBXML version ${VERSIONS[value]}`,
  'public-id': explainPublicId,
  charset: ({ value }, { charset }) =>
    charset.mib === value && value !== 0
      ? `charset ${value}, ${charset.name}`
      : `charset ${value}, ${findCharset(value)?.name ?? 'unknown'}; read as ${charset.name}`,
  'table-length': ({ value }) =>
    value === 0 ? 'no string table' : `a string table of ${countBytes(value)} follows`,
  'table-entry': ({ from, text }, { table }) =>
    `string-table entry at offset ${from - table.start}: ${show(text)}`,
  'switch-page': ({ value, namespace, inAttributes }) =>
    `switch ${inAttributes ? 'attributes' : 'tags'} to ${onPage(value, namespace)}`,
  tag: explainTag,
  'attribute-start': explainAttribute,
  'attribute-value': ({ text, page, isUnknown }) =>
    `${isUnknown ? 'unknown value' : `value ${show(text)}`} on attribute page ${page}`,
  'end-attributes': ({ name, parent }, { tokens }) =>
    tokens.code[parent] === Code.Instruction
      ? 'end of the processing instruction'
      : `end of the attributes of ${name?.slice(0, 60)}`,
  end: ({ name }) => `end of ${name?.slice(0, 60)}`,
  instruction: ({ name }) => `processing instruction${name === undefined ? '' : ` ${show(name)}`}`,
  'inline-string': ({ text, value }) => `inline string of ${countBytes(value)}: ${show(text)}`,
  'table-string': (token) => `the string ${fromTable(token)}: ${show(token.text)}`,
  entity: ({ value, text }) => `entity U+${hex(value).padStart(4, '0')}: ${show(text)}`,
  opaque: explainOpaque,
  extension: explainExtension,
  trailing: ({ from, to }) => `${countBytes(to - from)} after the end of the document`,
  unread: ({ from, to }) => `${countBytes(to - from)} that could not be decoded`,
};

/** One line in plain words, such as "0x4B: tag 0x0B SyncKey on page 0, AirSync; has content". */
export function explainToken(document: WbxmlDocument, index: number): string {
  const token = tokenAt(document, index);
  const explanation = EXPLANATIONS[token.kind](token, document);
  const isData =
    token.kind === 'table-entry' || token.kind === 'trailing' || token.kind === 'unread';
  return isData ? explanation : `0x${hex(document.bytes[token.from] ?? 0)}: ${explanation}`;
}
