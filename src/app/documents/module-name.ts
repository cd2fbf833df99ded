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

export function titleOf(source: string): string {
  const head = source.slice(0, HEAD_LENGTH).replaceAll(COMMENT, '');
  const [tag = ''] = MODULE_TAG.exec(head) ?? [];
  const title = [...tag.matchAll(ATTRIBUTE)].find(([, name]) => name === 'title');
  const written = title?.[2] ?? title?.[3] ?? '';
  return decodeCharacters(written, 0, new Faults()).replaceAll(/\s+/g, ' ').trim();
}

/** Whether `name` is `stem`, with or without a number to tell it apart. */
export function isNumbered(name: string, stem: string): boolean {
  return name.startsWith(stem) && name.slice(stem.length).replace(NUMBERS_AT_END, '') === '';
}

function isStandIn(name: string): boolean {
  return Object.values(STAND_IN_NAMES).some((stem) => isNumbered(name, stem));
}

/** What a module is called, but for a number where another is called the same. */
export function shownName({ name, source }: { name: string; source: string }): string {
  if (!isStandIn(name)) return name;
  const title = titleOf(source);
  return title === '' || title === STAND_IN_NAMES.blank ? name : title;
}

/** "Quiz", then "Quiz 2". */
export function firstFreeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

interface Named {
  readonly id: string;
  readonly ownName: string;
  readonly goesByTitle: boolean;
}

/** Gives each module a name that no other has. One that was given keeps it, and else the oldest. */
export function withDistinctNames<Module extends Named>(
  modules: readonly Module[],
): (Module & { name: string })[] {
  const byClaim = modules.toSorted(
    (a, b) => Number(a.goesByTitle) - Number(b.goesByTitle) || (a.id < b.id ? -1 : 1),
  );
  const reserved = new Set(modules.map(({ ownName }) => ownName));
  const used = new Set<string>();
  return byClaim.map((module) => {
    const { ownName } = module;
    const name = used.has(ownName) ? firstFreeName(ownName, reserved) : ownName;
    used.add(name);
    reserved.add(name);
    return { ...module, name };
  });
}
