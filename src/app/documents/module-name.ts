// A module that nobody has named goes by its Module's title. That name is worked out where it is
// shown and never stored, so typing a title cannot cross a rename in another tab.
import { Faults } from '../../xml/faults.ts';
import { decodeCharacters } from '../../xml/references.ts';

/** The names that the app gives for want of a better one. */
export const STAND_IN_NAMES = {
  blank: 'Untitled module',
  pasted: 'Pasted module',
  shared: 'Shared module',
} as const;

/** The Module tag opens the text. This runs on keystrokes, so it looks no further. */
const HEAD_LENGTH = 4000;

const COMMENT = /<!--[^]*?(?:-->|$)/g;
const MODULE_TAG = /<(?:ObojoboDraft\.Modules\.)?Module\s(?:"[^"]*"|'[^']*'|[^"'<>])*/;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
/** What is added to tell modules of one name apart. */
const NUMBERS_AT_END = /(?: \d+)+$/;

function titleOf(source: string): string {
  const head = source.slice(0, HEAD_LENGTH).replaceAll(COMMENT, '');
  const [tag = ''] = MODULE_TAG.exec(head) ?? [];
  const title = [...tag.matchAll(ATTRIBUTE)].find(([, name]) => name === 'title');
  const written = title?.[2] ?? title?.[3] ?? '';
  return decodeCharacters(written, 0, new Faults()).replaceAll(/\s+/g, ' ').trim();
}

function isStandIn(name: string): boolean {
  const stem = name.replace(NUMBERS_AT_END, '');
  return Object.values<string>(STAND_IN_NAMES).includes(stem);
}

/** The name for the list, for downloads and for links. */
export function shownName({ name, source }: { name: string; source: string }): string {
  if (!isStandIn(name)) return name;
  const title = titleOf(source);
  return title === '' || title === STAND_IN_NAMES.blank ? name : title;
}
