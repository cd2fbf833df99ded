// The only part of the library that imports KaTeX.

import type { Diagnostic } from '../../base/diagnostic.ts';
import { boundDiagnostics } from '../../base/limits.ts';
import type { TextInput } from '../../xml/decode-text.ts';
import { compile } from '../compile/index.ts';
import { CHECK_RULES } from '../rules.ts';
import { type Compilation, type CompileOptions, documentOf } from '../session.ts';
import { checkDocument } from './document.ts';

export { makePortable } from '../portable.ts';

const SEVERITIES = new Map(Object.entries(CHECK_RULES));

/** The diagnostics of `compile`, and the mistakes that compile but go wrong in Obojobo. */
export function check(source: TextInput, options?: CompileOptions): Diagnostic[] {
  return checkCompilation(compile(source, options));
}

/** The same for a result of `compile` or of a session, whose unchanged pages are not checked again. */
export function checkCompilation(compilation: Compilation): Diagnostic[] {
  const document = documentOf(compilation);
  if (!document) return compilation.diagnostics;
  // The checks find these again, with a suggestion, or under a more specific rule.
  const compiled = document.diagnostics.filter(({ rule }) => rule !== 'unknown-attribute');
  return boundDiagnostics([...compiled.map(withSeverityOfCheck), ...checkDocument(document)]);
}

function withSeverityOfCheck(diagnostic: Diagnostic): Diagnostic {
  const severity = SEVERITIES.get(diagnostic.rule);
  return severity && diagnostic.severity !== 'error' ? { ...diagnostic, severity } : diagnostic;
}
