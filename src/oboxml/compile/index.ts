import { type Compilation, type CompileOptions, CompileSession } from '../session.ts';

/** Compiles OboXML to Draft JSON. Bad input gives diagnostics, never an exception. */
export function compile(source: string, options?: CompileOptions): Compilation {
  return new CompileSession(options).update(source);
}
