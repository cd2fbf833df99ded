import { CommanderError } from 'commander';
import { STATUS, reportFailure, type Io, type Status } from './io.ts';
import { createProgram } from './program.ts';

/** Runs one call of `draftwire` and gives its exit status. It never throws. */
export async function run(args: readonly string[], io: Io): Promise<Status> {
  let status: Status = STATUS.ok;
  const program = createProgram(io, (result) => (status = result));
  // Commander's own default command would also take a misspelt command for an argument of `serve`.
  const isServe = args[0] === undefined || args[0].startsWith('--port');
  try {
    await program.parseAsync(isServe ? ['serve', ...args] : args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.ok : STATUS.wrongCall;
    return reportFailure(io, error);
  }
}
