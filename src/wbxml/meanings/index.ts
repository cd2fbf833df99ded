// What values mean. Decoding never imports this folder, so only those who explain values load it.

import type { Diagnostic } from '../../base/diagnostic.ts';
import { boundDiagnostics } from '../../base/limits.ts';
import { tagOf } from '../document.ts';
import type { WbxmlDocument } from '../document.ts';
import type { Language, Tag } from '../language.ts';
import { languageById } from '../registry.ts';
import { Code, Flag, Kind, TAG_BITS, isPiece } from '../tokens.ts';
import { contentPiece } from '../views/pieces.ts';
import { nodeAround } from '../views/walker.ts';
import { ACTIVESYNC_RESULTS } from './activesync-results.ts';
import { ACTIVESYNC_VALUES } from './activesync-values.ts';
import { SYNCML_RESULTS } from './syncml.ts';
import type { Meaning, Meanings, Place, ValueTable } from './table.ts';

const MEANINGS: readonly Meanings[] = [
  { languages: ['activesync', 'airsync'], results: ACTIVESYNC_RESULTS, others: ACTIVESYNC_VALUES },
  { languages: ['syncml12', 'syncml11', 'syncml10'], results: SYNCML_RESULTS, others: [] },
];

export interface ExplainedValue extends Meaning {
  /** The element's tag. */
  readonly token: number;
  readonly element: string;
  readonly value: string;
}

/** The meaning of the value of the element that a token starts or is inside, if it has one. */
export function explainValue(document: WbxmlDocument, token: number): ExplainedValue | undefined {
  const node = nodeAround(document, token);
  return node === undefined ? undefined : explainerOf(document, 'all')?.explain(node);
}

/** The failures that a message reports. */
export function findFailures(document: WbxmlDocument): ExplainedValue[] {
  return explainerOf(document, 'results')?.find(({ kind }) => kind === 'error') ?? [];
}

/** A warning for each failure, and for each value that is not what its element should hold. */
export function valueProblems(document: WbxmlDocument): Diagnostic[] {
  const { tokens, structure } = document;
  const isProblem = ({ kind, warning }: Meaning): boolean => kind === 'error' || !!warning;
  const values = explainerOf(document, 'all')?.find(isProblem) ?? [];
  return boundDiagnostics(
    values.map(({ token, element, value, meaning, warning }) => ({
      rule: warning ? 'odd-value' : 'failure',
      severity: 'warning',
      message: warning ?? `${element} ${value.slice(0, 40)}: ${meaning}.`,
      from: tokens.from(token),
      to: tokens.from(structure.end[token] ?? token),
    })),
  );
}

/** Finds tables by a tag, in the names that they are written in. */
class Glossary {
  readonly #language: Language;
  readonly #tables: readonly ValueTable[];
  readonly #byPage: ValueTable[][][] = [];

  constructor(language: Language, tables: readonly ValueTable[]) {
    this.#language = language;
    this.#tables = tables;
  }

  nameOf(tag: Tag): string {
    return tag.token === Code.Literal ? tag.name : this.#language.tagAt(tag.page, tag.token).name;
  }

  tablesAt(page: number, token: number): readonly ValueTable[] {
    const byToken = (this.#byPage[page] ??= []);
    return (byToken[token] ??= this.#findTables(page, token));
  }

  #findTables(page: number, token: number): ValueTable[] {
    if (token === Code.Literal) return [];
    const { namespace, name } = this.#language.tagAt(page, token);
    const isNamed = (element: string): boolean => [name, `${namespace}:${name}`].includes(element);
    return this.#tables.filter(({ elements }) => elements.some(isNamed));
  }
}

const GLOSSARIES = new Map(
  MEANINGS.flatMap(({ languages, results, others }) => {
    const language = languageById(languages[0] ?? '');
    const glossaries = language && {
      results: new Glossary(language, results),
      all: new Glossary(language, [...results, ...others]),
    };
    return languages.map((id) => [id, glossaries] as const);
  }),
);

function explainerOf(document: WbxmlDocument, scope: 'results' | 'all'): Explainer | undefined {
  const glossary = GLOSSARIES.get(document.language.id)?.[scope];
  return glossary && new Explainer(document, glossary);
}

/** No value that has a meaning is longer, and no element that is looked for has more siblings. */
const LONGEST_VALUE = 100_000;
const MOST_CHILDREN = 32;

class Explainer {
  readonly #document: WbxmlDocument;
  readonly #glossary: Glossary;

  constructor(document: WbxmlDocument, glossary: Glossary) {
    this.#document = document;
    this.#glossary = glossary;
  }

  /** Among the values that can be a failure or odd. */
  find(isWanted: (value: ExplainedValue) => boolean): ExplainedValue[] {
    const found: ExplainedValue[] = [];
    const { count, kind, code, tagPage } = this.#document.tokens;
    for (let token = 0; token < count; token++) {
      if (kind[token] !== Kind.Tag) continue;
      // Few tags have such a table, and a capture has millions.
      const tables = this.#glossary.tablesAt(tagPage[token] ?? 0, (code[token] ?? 0) & TAG_BITS);
      if (!tables.some(mayFindProblem)) continue;
      const explained = this.explain(token);
      if (explained && isWanted(explained)) found.push(explained);
    }
    return found;
  }

  explain(token: number): ExplainedValue | undefined {
    if (this.#document.tokens.kind[token] !== Kind.Tag) return undefined;
    const tag = tagOf(this.#document, token);
    if (tag.token === Code.Literal) return undefined;
    const tables = this.#glossary.tablesAt(tag.page, tag.token);
    const fitting = tables.filter((table) => this.#fits(table, token));
    const value = fitting.length > 0 ? this.#valueOf(token) : '';
    if (value === '') return undefined;
    for (const table of fitting) {
      const meaning = lookUp(table, value);
      if (meaning) return { token, element: tag.name, value, ...meaning };
    }
    return undefined;
  }

  #fits(table: ValueTable, token: number): boolean {
    const { root, parent: parents } = this.#document.structure;
    const parent = parents[token] ?? -1;
    if (table.root && table.root !== this.#nameAt(root)) return false;
    if (table.parent && table.parent !== this.#nameAt(parent)) return false;
    const place: Place = {
      sibling: (name) => this.#childValue(parent, name),
      rootHas: (name) => this.#childValue(root, name) !== undefined,
    };
    return table.when?.(place) ?? true;
  }

  #nameAt(token: number): string | undefined {
    const isTag = this.#document.tokens.kind[token] === Kind.Tag;
    return isTag ? this.#glossary.nameOf(tagOf(this.#document, token)) : undefined;
  }

  #childValue(parent: number, name: string): string | undefined {
    const { end } = this.#document.structure;
    let child = parent + 1;
    for (let seen = 0; seen < MOST_CHILDREN && child < (end[parent] ?? 0); seen++) {
      if (this.#nameAt(child) === name) return this.#valueOf(child);
      child = end[child] || child + 1;
    }
    return undefined;
  }

  /** The trimmed text of an element that holds nothing else, or ''. */
  #valueOf(element: number): string {
    const document = this.#document;
    const { tokens, structure } = document;
    const tag = tagOf(document, element);
    let text = '';
    for (let token = element + 1; token < (structure.end[element] ?? 0); token++) {
      const kind = tokens.kind[token] ?? 0;
      if (kind === Kind.Tag || text.length > LONGEST_VALUE) return '';
      if (!isPiece(kind) || (tokens.flags[token] ?? 0) & Flag.InAttributes) continue;
      text += contentPiece(document, token, tag).text ?? '';
    }
    return text.length > LONGEST_VALUE ? '' : text.trim();
  }
}

function mayFindProblem({ error, explain }: ValueTable): boolean {
  return error !== undefined || explain !== undefined;
}

function lookUp(table: ValueTable, value: string): Meaning | undefined {
  const number = /^\d+$/.test(value) ? Number(value) : NaN;
  for (const kind of ['ok', 'info', 'error'] as const) {
    const meaning = table[kind]?.[number];
    if (meaning) return { meaning, kind };
  }
  return table.explain?.(value);
}
