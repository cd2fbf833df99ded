import { hasError } from '../diagnostic.ts';
import type { Diagnostic, Severity } from '../diagnostic.ts';
import { boundDiagnostics } from '../limits.ts';
import { Language } from './language.ts';
import type { PageDefinition } from './languages/definition.ts';
import { hex, quote } from './notation.ts';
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

export const CUSTOM_ID = 'custom';

/** The keys that lead from the top of the input to a value. */
export type Path = readonly string[];

/** Hears of a fault. `path` lets a caller who has the JSON text find its place. */
export type ReportFault = (severity: Severity, message: string, path: Path) => void;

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

function tokenProblem(list: List, token: number): string | undefined {
  if (list === 'tags') return undefined;
  if (isGlobalCode(token)) return 'this byte is a global token';
  if (list === 'attributes') {
    return token < 0x80 ? undefined : 'an attribute needs a token below 0x80';
  }
  return token >= 0x80 ? undefined : 'a value needs a token from 0x85 up';
}

/** Reads one map into its names and, where a token has several, the other ones. */
function readList(
  list: List,
  map: unknown,
  page: number,
  path: Path,
  report: ReportFault,
): [names: [number, string][], aliases: [number, string][]] {
  if (map === undefined) return [[], []];
  if (!isRecord(map)) {
    report('error', `Page ${page}: its ${list} must be an object such as {"0x05": "Name"}.`, path);
    return [[], []];
  }
  const names = new Map<number, string>();
  const aliases: [number, string][] = [];
  const isByToken = ([key, value]: [string, unknown]): boolean =>
    toNumber(key) !== undefined && typeof value !== 'number';
  // Entries from token to name go first, since they say what decoding gives.
  const entries = Object.entries(map).sort((a, b) => Number(isByToken(b)) - Number(isByToken(a)));
  for (const entry of entries) {
    const [key, value] = entry;
    const [token, name] = isByToken(entry) ? [toNumber(key), value] : [toNumber(value), key];
    const place = `Page ${page}, token ${isByte(token) ? `0x${hex(token)}` : (token ?? quote(key))}`;
    const fault = (severity: Severity, message: string): void =>
      report(severity, `${place}: ${message}.`, [...path, key]);
    const taken = names.get(token ?? -1);

    if (token === undefined) {
      fault('error', 'neither the key nor its value is a number such as 5 or "0x05"');
    } else if (!isByte(token)) fault('error', 'a token is a whole number from 0 to 255');
    else if (typeof name !== 'string' || name === '') {
      fault('error', 'its name must be a string that is not empty');
    } else if (tokenProblem(list, token)) fault('error', tokenProblem(list, token) ?? '');
    else if (taken === undefined) names.set(token, name);
    else if (taken !== name) {
      const isAlias = list === 'tags' && !isByToken(entry);
      const outcome = isAlias
        ? `Both encode to it, and it decodes as ${quote(taken)}`
        : 'Give one of them another token';
      fault(
        isAlias ? 'warning' : 'error',
        `it has two names, ${quote(taken)} and ${quote(name)}. ${outcome}`,
      );
      aliases.push([token, name]);
    }
  }
  return [[...names], aliases];
}

function readPage(
  given: Record<string, unknown>,
  page: number,
  namespace: unknown,
  path: Path,
  report: ReportFault,
): PageDefinition {
  const hasOwnNamespace =
    typeof given.namespace === 'string' && toNumber(given.namespace) === undefined;
  const isNamed = hasOwnNamespace || LISTS.some((list) => isRecord(given[list]));
  const read = (list: List): ReturnType<typeof readList> => {
    if (isNamed) return readList(list, given[list], page, [...path, list], report);
    return readList(list, list === 'tags' ? given : undefined, page, path, report);
  };
  for (const key of isNamed ? Object.keys(given) : []) {
    if (key === 'namespace' || LISTS.some((list) => list === key)) continue;
    const message = `Page ${page}: ${quote(key)} is not one of namespace, ${LISTS.join(', ')}. Put tokens under "tags".`;
    report('error', message, [...path, key]);
  }
  const name = (isNamed ? given.namespace : undefined) ?? namespace ?? '';
  if (typeof name !== 'string') {
    report('error', `Page ${page}: its namespace must be a string.`, path);
  }

  const [tags, tagAliases] = read('tags');
  return {
    namespace: typeof name === 'string' && name !== '' ? name : undefined,
    tags,
    tagAliases,
    attributes: read('attributes')[0],
    values: read('values')[0],
  };
}

/** Reads code pages in any of their forms. It never changes them. */
export function readPages(
  input: unknown,
  namespaces: unknown,
  report: ReportFault,
): Record<number, PageDefinition> {
  const isWrapped = isRecord(input) && 'codepages' in input;
  const list = isWrapped ? input.codepages : input;
  const names = namespaces ?? (isWrapped ? input.namespaces : undefined) ?? [];
  const top = isWrapped ? ['codepages'] : [];
  if (!isRecord(names)) {
    report('error', 'The namespaces must be an array of strings.', ['namespaces']);
  }
  if (!isRecord(list)) {
    report('error', 'Code pages must be an array of pages, such as [{"0x05": "Name"}].', top);
    return {};
  }
  const pages: Record<number, PageDefinition> = {};
  for (const [key, given] of Object.entries(list)) {
    const page = toNumber(key);
    const path = [...top, key];
    if (!isByte(page)) {
      report(
        'error',
        `Page ${quote(key)}: pages are numbered from 0 to 255. Give them as an array.`,
        path,
      );
    } else if (isRecord(given)) {
      pages[page] = readPage(given, page, isRecord(names) ? names[page] : undefined, path, report);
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
  const pages = readPages(codepages, namespaces, (severity, message) => {
    diagnostics.push({ rule: CODE_PAGES_RULE, severity, message, from: 0, to: 0 });
  });
  if (hasError(diagnostics)) return { diagnostics: boundDiagnostics(diagnostics) };
  const language = new Language({ id: CUSTOM_ID, title: 'Your code pages', roots: [], pages });
  return { language, diagnostics };
}
