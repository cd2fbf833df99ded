import type { Writable } from 'node:stream';
import { getSystemErrorMap } from 'node:util';
import { harmlessLine } from './terminal.ts';

type Output = Writable & { readonly isTTY?: boolean };

/** The part of `process` that commands use. Tests pass their own. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
}

export const STATUS = { ok: 0, failed: 1, wrongCall: 2 } as const;
export type Status = (typeof STATUS)[keyof typeof STATUS];

/** A fault that has no place in the input, such as a missing file or a port that is taken. */
export class CommandError extends Error {
  readonly status: Status;

  constructor(message: string, status: Status) {
    super(message);
    this.status = status;
  }
}

/** A file that cannot be read was named wrongly. One that cannot be written is a failure. */
export function fileError(action: 'read' | 'write', name: string, cause: unknown): CommandError {
  const { errno = 0, code, message } = cause as NodeJS.ErrnoException;
  const reason = code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
  const status = action === 'read' ? STATUS.wrongCall : STATUS.failed;
  return new CommandError(`cannot ${action} ${name}: ${reason ?? message}`, status);
}

/** Says what went wrong in one line, never with a stack trace. */
export function reportFailure(io: Io, error: unknown): Status {
  const message = error instanceof Error ? error.message : String(error);
  io.stderr.write(`draftwire: ${harmlessLine(message)}\n`);
  return error instanceof CommandError ? error.status : STATUS.failed;
}

/** Goes on to the next file whatever became of one, and gives the worst status. */
export async function forEachFile(
  io: Io,
  files: readonly string[],
  action: (file: string) => Promise<Status>,
): Promise<Status> {
  let worst: Status = STATUS.ok;
  for (const file of files) {
    const status = await action(file).catch((error: unknown) => reportFailure(io, error));
    if (status > worst) worst = status;
  }
  return worst;
}
