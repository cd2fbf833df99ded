// Opening and exporting by the table of formats, with the diagnostics as sentences for a notice.
import type { Diagnostic, Range } from '../../base/diagnostic.ts';
import { MODULE_FORMATS, read, write, type ExportFormat } from '../../convert/convert.ts';
import type { Format, Reading, WriteOptions } from '../../convert/format.ts';
import { Input } from '../../convert/input.ts';
import { reportProgress } from '../progress.ts';
import { describe, describeErrors, describeUnplaced } from '../reasons.ts';

/** `verdict` is there if the notes are about a conversion, and sums them up. */
export type OpenedModule = {
  kind: 'module';
  source: string;
  notes: string[];
  verdict?: 'harmless' | 'loss';
  /** What was made of a file that is not a module: "14 of 17 questions". */
  imported?: string;
};
type Refusal = { kind: 'refused'; reasons: string[] };

export type Opened = OpenedModule | Refusal | Exclude<Reading, { diagnostics: Diagnostic[] }>;

const isHarmless = ({ severity }: Diagnostic): boolean => severity === 'info';
const isGuess = ({ rule }: Diagnostic): boolean => rule === 'guessed-encoding';

const isAboutWholeFile = ({ rule }: Diagnostic): boolean =>
  /^(?:unknown-format|nothing-imported|bad-zip|bad-document)$/.test(rule);

function verdictOn(diagnostics: readonly Diagnostic[]): OpenedModule['verdict'] {
  if (diagnostics.every(isHarmless)) return 'harmless';
  // A guess at the encoding may have changed the text, so it is not called harmless.
  return diagnostics.every((each) => isHarmless(each) || isGuess(each)) ? undefined : 'loss';
}

async function openInput(input: Input, formats?: readonly Format[]): Promise<Opened> {
  const reading = await read(input, formats);
  if (!('diagnostics' in reading)) return reading;
  const { diagnostics } = reading;
  if (reading.kind === 'module' && reading.imported) {
    const { summaryOf } = await import('../../convert/import/summary.ts');
    const { source, imported } = reading;
    return {
      kind: 'module',
      source,
      notes: describeUnplaced(diagnostics),
      imported: summaryOf(imported),
    };
  }
  if (reading.kind === 'refused' && diagnostics.some(isAboutWholeFile)) {
    return { kind: 'refused', reasons: describeUnplaced(diagnostics) };
  }
  const text = diagnostics.length > 0 ? input.decoded.text : null;
  if (reading.kind === 'refused') {
    return { kind: 'refused', reasons: describeErrors(diagnostics, text) };
  }
  // What was lost comes first, where it is seen without scrolling.
  const lossesFirst = diagnostics.toSorted((a, b) => Number(isHarmless(a)) - Number(isHarmless(b)));
  const notes = describe(lossesFirst, text);
  return { kind: 'module', source: reading.source, notes, verdict: verdictOn(diagnostics) };
}

/** Loads the codec, which nearly every file is shown to. */
export async function start(): Promise<void> {
  await import('../../convert/wbxml.ts');
}

/** Null for a capture that is just the file. The page has that, and a large copy would stall it. */
export async function open(
  file: Uint8Array,
  isInspecting: boolean,
  name?: string,
): Promise<Opened | null> {
  const opened = await openInput(
    new Input(file, { name, isInspecting, onProgress: reportProgress }),
  );
  return opened.kind === 'capture' && opened.input === file && !opened.moduleSource ? null : opened;
}

/** Pasted text, which can only be a module. */
export function openDraft(text: string): Promise<OpenedModule | Refusal> {
  return openInput(new Input(text), MODULE_FORMATS) as Promise<OpenedModule | Refusal>;
}

export interface Exported {
  /** Null if the module does not compile. */
  readonly content: string | Uint8Array | null;
  readonly extension: string;
  /** Why there is no content, or else the writer's warnings. */
  readonly reasons: string[];
  /** Where the first of them that has a place leads. */
  readonly place?: Range;
}

export async function exportModule(
  source: string,
  format: ExportFormat,
  options: Omit<WriteOptions, 'onProgress'>,
): Promise<Exported> {
  const written = await write(source, format, { ...options, onProgress: reportProgress });
  const { content, extension } = written;
  const severity = content === null ? 'error' : 'warning';
  const problems = written.diagnostics.filter((each) => each.severity === severity);
  const first = problems.find(({ to }) => to > 0);
  const place = first && (first.origin ?? { from: first.from, to: first.to });
  return { content, extension, reasons: describe(problems, source), place };
}
