import { BASE64 } from './formats.ts';
import type { LanguageRules } from './rules.ts';

const NESTED_TYPES = ['application/vnd.syncml-devinf', 'application/vnd.syncml.dmtnds'];

/** White space around the type goes too, since readers compare it exactly. */
function changeEnding(text: string, from: string, to: string): string {
  const type = NESTED_TYPES.find((candidate) => text.trim() === candidate + from);
  return type ? type + to : text;
}

export const metInfRules: LanguageRules = {
  elementFormat: (tag) => (tag.name === 'NextNonce' ? BASE64 : undefined),
};

/** `devInf` is the id of the DevInf language of the same version. */
export function syncMlRules(devInf: string): LanguageRules {
  const nested = [...new Set([devInf, 'dmddf12', 'devinf12', 'devinf11', 'devinf10'])];
  return {
    ...metInfRules,
    nestedLanguages: (tag) => (tag.name === 'Data' ? nested : undefined),
    keepsCrLf: (tag) => tag.name === 'Data',
    rewriting: {
      appliesTo: (tag) => tag.name === 'Type',
      show: (text) => changeEnding(text, '+wbxml', '+xml'),
      store: (text) => changeEnding(text, '+xml', '+wbxml'),
    },
  };
}
