import type { TextInput } from '../../xml/decode-text.ts';
import { type Compilation, type CompileOptions, CompileSession } from '../session.ts';

/** Compiles OboXML to Draft JSON. Bad input gives diagnostics, never an exception. */
export function compile(source: TextInput, options?: CompileOptions): Compilation {
  return new CompileSession(options).update(source);
}
