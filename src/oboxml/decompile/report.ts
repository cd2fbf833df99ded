import type { Severity } from '../../base/diagnostic.ts';
import { type Limit, limitExceeded, LIMITS } from '../../base/limits.ts';
import { grouped, quote } from '../../base/wording.ts';
import { type DraftPath, isRecord } from '../draft.ts';
import type { Field } from './field.ts';

/** A diagnostic whose place is a path into the JSON. */
export interface PathDiagnostic {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly path: DraftPath;
}

/** Ends the work at once, where going on would take too long or too much memory. */
export class Refusal extends Error {
  readonly problem: PathDiagnostic;

  constructor(problem: PathDiagnostic) {
    super(problem.message);
    this.problem = problem;
  }

  static pastLimit(limit: Limit, at?: Field): Refusal {
    const { rule, severity, message } = limitExceeded(limit);
    return new Refusal({ rule, severity, message, path: at?.path ?? [] });
  }
}

/** Differences that mean nothing to Obojobo. Its editor makes hundreds, so each is told once. */
const NOTES = {
  'record-dropped': 'This is the server’s own record, not part of the module, and is left out.',
  'type-changed':
    'XML has only text, so this comes back with another JSON type, as "5" and 5 do. Obojobo reads both alike.',
  'empty-changed':
    'XML cannot tell null, empty and absent apart here, so this comes back as another of them. Obojobo reads them alike.',
  'indents-keyed': 'This list comes back as an object keyed by level. Obojobo reads both alike.',
  'styles-nested':
    'These styles overlap, are out of order or run past the text, so they are cut to nest as tags. The text looks the same.',
  'made-portable':
    'Obojobo’s parser would crash on the exact XML for this or misread it, so some of it is written as Make portable would.',
} as const;

type Note = keyof typeof NOTES;

const LONGEST_QUOTE = 40;
const LONGEST_PATH = 40;

/** Collects what is wrong with a draft, and every way in which the XML will differ from it. */
export class Report {
  readonly #errors: PathDiagnostic[] = [];
  readonly #warnings: PathDiagnostic[] = [];
  readonly #notes = new Map<Note, { first: Field; count: number }>();

  get hasError(): boolean {
    return this.#errors.length > 0;
  }

  get problems(): PathDiagnostic[] {
    const notes = [...this.#notes].map(([rule, { first, count }]) => {
      const others = count > 1 ? ` (${grouped(count)} places in all)` : '';
      return problemAt(first, rule, 'info', NOTES[rule] + others);
    });
    return [...this.#errors, ...this.#warnings, ...notes];
  }

  /** The JSON is not a draft. */
  error(field: Field, message: string): void {
    if (this.#errors.length > LIMITS.diagnostics) return;
    this.#errors.push(problemAt(field, 'not-a-draft', 'error', message));
  }

  expected(field: Field, what: string): void {
    this.error(field, `Expected ${what}, but found ${describeValue(field.value)}.`);
  }

  /** The XML cannot express this, so it is left out or changed. */
  lost(field: Field, message: string): void {
    if (this.#warnings.length > LIMITS.diagnostics) return;
    this.#warnings.push(problemAt(field, 'cannot-express', 'warning', message));
  }

  note(rule: Note, field: Field): void {
    const seen = this.#notes.get(rule);
    if (seen) seen.count++;
    else this.#notes.set(rule, { first: field, count: 1 });
  }

  /** Whether the field is an object. Anything else is an error. */
  isObject(field: Field, what: string): boolean {
    if (isRecord(field.value)) return true;
    this.expected(field, what);
    return false;
  }

  /** The entries of a list that the compiler always writes. */
  list(field: Field, what: string): Field[] {
    if (Array.isArray(field.value)) return field.members();
    if (field.isEmpty) this.note('empty-changed', field);
    else this.expected(field, `a list of ${what}`);
    return [];
  }

  /** Reports the members of an object that its element has no place for. */
  otherKeys(field: Field, known: readonly string[]): void {
    for (const member of field.membersExcept(known)) this.leftOut(member);
  }

  leftOut(field: Field): void {
    if (field.isEmpty) this.note('empty-changed', field);
    else this.lost(field, 'OboXML has no place for this here, so it is left out.');
  }
}

export function problemAt(
  at: Field,
  rule: string,
  severity: Severity,
  text: string,
): PathDiagnostic {
  const { path } = at;
  return { rule, severity, message: `${describePath(path)}: ${text}`, path };
}

/** `$.children[0].content["odd key"]`, with the middle of a very long path left out. */
function describePath(path: DraftPath): string {
  const steps = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return key.length <= LONGEST_QUOTE && /^[A-Z_]\w*$/i.test(key) ? `.${key}` : `[${quote(key)}]`;
  });
  if (steps.length > LONGEST_PATH) steps.splice(LONGEST_PATH / 2, steps.length - LONGEST_PATH, '…');
  return `$${steps.join('')}`;
}

function describeValue(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
