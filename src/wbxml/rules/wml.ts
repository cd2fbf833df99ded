import { slicesOf } from '../../base/text-builder.ts';
import type { TokenWriter } from '../encode/token-writer.ts';
import { Code, EXTENSION_BITS } from '../tokens.ts';
import type { LanguageRules } from './rules.ts';

/** By the extension's index. */
const CONVERSIONS = ['escape', 'unesc', 'noesc'];

/** `$$`, `$name`, `$(name)` or `$(name:conversion)`. */
const DOLLAR = /\$(?:\$|([a-z_]\w*)|\(([a-z_]\w*)(?::(escape|unesc|noesc|[eun]))?\))/gi;

const FLOW_ELEMENTS = new Set('p pre td a anchor b big em i small strong u'.split(' '));

export const wmlRules: LanguageRules = {
  hasProse: true,
  extensionsUseTable: true,
  showString: doubleDollars,
  showExtension({ code, operand }, { table }) {
    if (operand === undefined) return undefined;
    const name = typeof operand === 'string' ? operand : table.textAt(operand);
    return `$(${name}:${CONVERSIONS[code & ~EXTENSION_BITS]})`;
  },
  isFlow: (tag) => FLOW_ELEMENTS.has(tag.name.toLowerCase()),
  entities: new Map([
    ['nbsp', '\u00A0'],
    ['shy', '\u00AD'],
  ]),
  writeText: (writer, text) => writeVariables(writer, text, 'noesc', (plain) => writer.text(plain)),
  writeValue(writer, text, name) {
    const conversion = /^(href$|src$|on)/i.test(name) ? 'escape' : 'noesc';
    writeVariables(writer, text, conversion, (plain) => writer.attributeText(plain));
  },
};

function doubleDollars(text: string): string {
  if (!text.includes('$')) return text;
  return Array.from(slicesOf(text), (slice) => slice.split('$').join('$$')).join('');
}

/** `usual` is the conversion of a variable that names none. */
function writeVariables(
  writer: TokenWriter,
  text: string,
  usual: string,
  writePlain: (text: string) => void,
): void {
  let plain = '';
  let position = 0;
  for (const match of text.matchAll(DOLLAR)) {
    const [written, bare, name = bare, conversion = usual] = match;
    const { index } = match;
    plain += text.slice(position, index);
    position = index + written.length;
    if (name === undefined) {
      plain += '$';
      continue;
    }
    if (plain !== '') writePlain(plain);
    plain = '';
    const number = CONVERSIONS.findIndex((full) => full.startsWith(conversion.toLowerCase()));
    writer.extension({ code: Code.ExtensionString + number, operand: name });
  }
  plain += text.slice(position);
  if (plain !== '' || text === '') writePlain(plain);
}
