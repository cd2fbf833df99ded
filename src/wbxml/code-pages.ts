import { hasError, unplaced } from '../base/diagnostic.ts';
import type { Diagnostic, Severity } from '../base/diagnostic.ts';
import { boundDiagnostics } from '../base/limits.ts';
import { quote } from '../base/wording.ts';
import { CUSTOM_ID, Language } from './language.ts';
import type { PageDefinition } from './languages/definition.ts';
import { hex } from './notation.ts';
import { isGlobalCode } from './tokens.ts';

/** Tokens to names, names to tokens, or both. A token may be written as `5`, `"5"` or `"0x05"`. */
export type TokenMap = Readonly<Record<string | number, string | number>>;

/** A page that carries its own namespace, and perhaps tokens for attributes. */
export interface NamedPage {
  readonly namespace?: string;
  readonly tags?: TokenMap;
  /** `name`, or `name=prefix` for a token that also starts the value. */
  readonly attributes?: TokenMap;
  readonly values?: TokenMap;
}

/** Pages by their number. */
export type PageList = Readonly<Record<number, TokenMap | NamedPage | null | undefined>>;

/** A vocabulary of your own: a list of pages, or that list beside its namespaces. */
export type CodePages =
  | PageList
  | { readonly codepages: PageList; readonly namespaces?: readonly (string | null | undefined)[] };

/** The keys that lead from the top of the input to a value. */
export type Path = readonly (string | number)[];

/** Hears of a fault. `path` lets a caller who has the JSON text find its place. */
type ReportFault = (severity: Severity, message: string, path: Path) => void;

const LISTS = ['tags', 'attributes', 'values'] as const;
type List = (typeof LISTS)[number];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function toNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && /^(-?\d+|0x[\da-f]+)$/i.test(value)
    ? Number(value)
    : undefined;
}

function isByte(value: number | undefined): value is number {
  return value !== undefined && Number.isInteger(value) && value >= 0 && value <= 0xff;
}

/** Such as "Page 2, token 0x05", from a token or else from the key that stands in its place. */
export function describePlace(page: number, key: string | number): string {
  const token = toNumber(key);
  if (token === undefined) return `Page ${page}, key ${quote(String(key))}`;
  return `Page ${page}, token ${isByte(token) ? `0x${hex(token)}` : token}`;
}

function entryFault(list: List, token: number | undefined, name: unknown): string | undefined {
  if (token === undefined) return 'neither it nor its value is a token, such as 5 or "0x05"';
  if (!isByte(token)) return 'a token is a whole number from 0 to 255';
  if (typeof name !== 'string' || name === '') return 'its name must be a string that is not empty';
  if (list === 'tags') return undefined;
  if (isGlobalCode(token)) return 'this byte is a global token';
  if (list === 'attributes') {
    return token < 0x80 ? undefined : 'an attribute needs a token below 0x80';
  }
  return token >= 0x80 ? undefined : 'a value needs a token from 0x85 up';
}

type Entries = [token: number, name: string][];

/** Reads one map into its names and, where a token has several, the other ones. */
function readList(
  list: List,
  map: unknown,
  page: number,
  path: Path,
  report: ReportFault,
): { names: Entries; aliases: Entries } {
  if (map !== undefined && !isRecord(map)) {
    report('error', `Page ${page}: its ${list} must be an object such as {"0x05": "Name"}.`, path);
  }
  const entries = Object.entries(isRecord(map) ? map : {}).map(([key, value]) => {
    const token = toNumber(key);
    return token === undefined
      ? { key, token: toNumber(value), name: key }
      : { key, token, name: value };
  });
  // Entries from token to name go first, since they say what decoding gives.
  entries.sort((a, b) => Number(a.name === a.key) - Number(b.name === b.key));

  const names = new Map<number, string>();
  const aliases: Entries = [];
  for (const { key, token, name } of entries) {
    const tell = (severity: Severity, message: string): void =>
      report(severity, `${describePlace(page, token ?? key)}: ${message}.`, [...path, key]);
    const fault = entryFault(list, token, name);
    if (fault) tell('error', fault);
    if (fault || token === undefined || typeof name !== 'string') continue;

    const taken = names.get(token) ?? name;
    names.set(token, taken);
    if (taken === name) continue;
    const clash = `it has two names, ${quote(taken)} and ${quote(name)}`;
    if (list === 'tags' && name === key) {
      tell('warning', `${clash}. Both encode to it, and it decodes as the first`);
    } else tell('error', `${clash}. Give one of them another token`);
    aliases.push([token, name]);
  }
  return { names: [...names], aliases };
}

interface ReadPage {
  readonly page: number;
  readonly path: Path;
  readonly definition: PageDefinition & { readonly tags: Entries };
}

function readPage(
  given: Record<string, unknown>,
  page: number,
  listedNamespace: unknown,
  path: Path,
  report: ReportFault,
): ReadPage {
  const hasOwnNamespace =
    typeof given.namespace === 'string' && toNumber(given.namespace) === undefined;
  const isNamed = hasOwnNamespace || LISTS.some((list) => isRecord(given[list]));
  const {
    namespace = listedNamespace,
    tags,
    attributes,
    values,
    ...others
  }: Record<string, unknown> = isNamed ? given : { tags: given };
  for (const key of Object.keys(others)) {
    const message = `Page ${page}: ${quote(key)} is not one of namespace, ${LISTS.join(', ')}. Put tokens under "tags".`;
    report('error', message, [...path, key]);
  }
  if (typeof (namespace ?? '') !== 'string') {
    report('error', `Page ${page}: its namespace must be a string.`, path);
  }

  const { names, aliases } = readList(
    'tags',
    tags,
    page,
    isNamed ? [...path, 'tags'] : path,
    report,
  );
  const definition = {
    namespace: typeof namespace === 'string' && namespace !== '' ? namespace : undefined,
    tags: names,
    tagAliases: aliases,
    attributes: readList('attributes', attributes, page, [...path, 'attributes'], report).names,
    values: readList('values', values, page, [...path, 'values'], report).names,
  };
  return { page, path, definition };
}

/** Reads code pages in any of their forms. It never changes them. */
export function readPages(input: unknown, namespaces: unknown, report: ReportFault): ReadPage[] {
  const isWrapped = isRecord(input) && 'codepages' in input;
  const list = isWrapped ? input.codepages : input;
  const names = namespaces ?? (isWrapped ? input.namespaces : undefined) ?? [];
  const top = isWrapped ? ['codepages'] : [];
  if (!isRecord(names)) {
    report('error', 'The namespaces must be an array of strings.', ['namespaces']);
  }
  if (!isRecord(list)) {
    report('error', 'Code pages must be an array of pages, such as [{"0x05": "Name"}].', top);
    return [];
  }
  const pages: ReadPage[] = [];
  for (const [key, given] of Object.entries(list)) {
    const page = toNumber(key);
    const path = [...top, Array.isArray(list) ? Number(key) : key];
    if (!isByte(page)) {
      report(
        'error',
        `Page ${quote(key)}: pages are numbered from 0 to 255. Give them as an array.`,
        path,
      );
    } else if (isRecord(given)) {
      pages.push(readPage(given, page, isRecord(names) ? names[page] : undefined, path, report));
    } else if (given !== null && given !== undefined) {
      report(
        'error',
        `Page ${page} must be an object such as {"0x05": "Name"}. Give pages as an array.`,
        path,
      );
    }
  }
  return pages;
}

export const CODE_PAGES_RULE = 'invalid-codepages';

/** The language that code pages describe. There is none if they have an error. */
export function customLanguage(
  codepages: unknown,
  namespaces: unknown,
): { language?: Language; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const read = readPages(codepages, namespaces, (severity, message) => {
    diagnostics.push(unplaced(CODE_PAGES_RULE, severity, message));
  });
  if (hasError(diagnostics)) return { diagnostics: boundDiagnostics(diagnostics) };
  const pages = Object.fromEntries(read.map(({ page, definition }) => [page, definition]));
  return {
    language: new Language({ id: CUSTOM_ID, title: 'Your code pages', roots: [], pages }),
    diagnostics,
  };
}
