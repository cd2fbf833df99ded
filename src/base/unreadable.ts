import { type Diagnostic, unplaced } from './diagnostic.ts';

/** Ends the reading of a file from deep inside it. Whoever began to read returns the diagnostic. */
export class Unreadable extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }

  static because(rule: string, message: string): Unreadable {
    return new Unreadable(unplaced(rule, 'error', message));
  }
}
