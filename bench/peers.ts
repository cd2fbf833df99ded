import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

interface Aswbxml {
  decode(bytes: Buffer, codePages: 'ActiveSync'): object;
  encode(object: object, codePages: 'ActiveSync'): Buffer;
}

// aswbxml calls `new Buffer()`, and Node's warning would land among the results.
process.noDeprecation = true;

export const aswbxml = createRequire(import.meta.url)('aswbxml') as Aswbxml;

/** Throws if the program fails. */
export function runProgram(program: string, args: string[]): void {
  execFileSync(program, args, { stdio: 'ignore' });
}

/** An object in the shape that aswbxml takes: every child in an array, and prefixes declared. */
export function inAswbxmlShape(object: object, prefixes: readonly string[]): object {
  const declarations = Object.fromEntries(prefixes.map((prefix) => [`xmlns:${prefix}`, prefix]));
  const reshape = (value: unknown): unknown =>
    typeof value === 'object' && value !== null
      ? Object.fromEntries(
          Object.entries(value).map(([key, all]) => [key, [all].flat().map(reshape)]),
        )
      : value;
  const roots = Object.entries(object).map(([name, root]) => [
    name,
    { $: declarations, ...(reshape(root) as object) },
  ]);
  return Object.fromEntries(roots);
}
