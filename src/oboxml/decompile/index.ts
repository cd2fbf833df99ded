import { type Diagnostic, hasError, type Range } from '../../base/diagnostic.ts';
import { landmarksFor, rangeAt } from '../../base/json/landmarks.ts';
import { scanJson } from '../../base/json/scan.ts';
import { boundDiagnostics, limitExceeded, LIMITS } from '../../base/limits.ts';
import { type TextInput, writeXmlFrom } from '../../xml/decode-text.ts';
import type { CompileOptions } from '../session.ts';
import { writeDocument } from './document.ts';
import type { PathDiagnostic } from './report.ts';

/** `components` are those that `compile` will be given. */
export type DecompileOptions = Pick<CompileOptions, 'components'>;

export interface DecompileResult {
  /** Null if the input is not a draft, or is past a limit. */
  xml: string | null;
  diagnostics: Diagnostic[];
}

/**
 * Writes Draft JSON as OboXML. With no diagnostics, compiling the XML gives the draft exactly. An
 * `info` tells of a difference that means nothing to Obojobo, and a `warning` of something that XML
 * cannot express. A value has no offsets, so each message begins with a path instead.
 */
export function decompile(draft: unknown, options?: DecompileOptions): DecompileResult {
  const { xml, problems } = writeDocument(draft, options?.components);
  const diagnostics = problems.map((problem) => place(problem, { from: 0, to: 0 }));
  return { xml, diagnostics: boundDiagnostics(diagnostics) };
}

/** The same for JSON text, with every diagnostic placed in that text. */
export function decompileJson(json: TextInput, options?: DecompileOptions): DecompileResult {
  return writeXmlFrom(json, (text) => decompileText(text, options));
}

function decompileText(text: string, options?: DecompileOptions): DecompileResult {
  if (text.length > LIMITS.draftSize) {
    return { xml: null, diagnostics: [limitExceeded('draftSize')] };
  }

  const start = text.startsWith('\uFEFF') ? 1 : 0;
  const syntax = scanJson(text, start);
  if (hasError(syntax)) return { xml: null, diagnostics: syntax };

  const { xml, problems } = writeDocument(JSON.parse(text.slice(start)), options?.components);
  const landmarks = landmarksFor(problems.map((problem) => problem.path));
  if (problems.length > 0) scanJson(text, start, landmarks);
  const placed = problems.map((problem) => place(problem, rangeAt(landmarks, problem.path)));
  return { xml, diagnostics: boundDiagnostics([...syntax, ...placed]) };
}

function place({ rule, severity, message }: PathDiagnostic, { from, to }: Range): Diagnostic {
  return { rule, severity, message, from, to };
}
