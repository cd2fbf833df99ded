import { EXTENSION_BITS } from '../tokens.ts';
import type { LanguageRules } from './rules.ts';

/** By the extension's index. */
const CONVERSIONS = ['escape', 'unesc', 'noesc'];

export const wmlRules: LanguageRules = {
  extensionsUseTable: true,
  showString: (text) => text.replaceAll('$', '$$$$'),
  showExtension({ code, operand }, { table }) {
    if (operand === undefined) return undefined;
    const name = typeof operand === 'string' ? operand : table.textAt(operand);
    return `$(${name}:${CONVERSIONS[code & ~EXTENSION_BITS]})`;
  },
};
