import type { Diagnostic } from '../../base/diagnostic.ts';

/** What a stream fails with. Plain functions return diagnostics instead. */
export class WbxmlError extends Error {
  override readonly name = 'WbxmlError';
  readonly diagnostic: Diagnostic;

  /** `place` is such as "byte 12" or "line 3, column 5". */
  constructor(diagnostic: Diagnostic, place?: string) {
    super(place ? `At ${place}: ${diagnostic.message}` : diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

export type Warn = (diagnostic: Diagnostic) => void;

/** Passes warnings on, and throws the first error. */
export function deliver(
  diagnostics: readonly Diagnostic[],
  warn: Warn,
  placeOf?: (offset: number) => string,
): void {
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === 'error') {
      throw new WbxmlError(diagnostic, placeOf?.(diagnostic.from));
    }
    warn(diagnostic);
  }
}
