import { createRequire } from 'node:module';
import { Command, InvalidArgumentError } from 'commander';
import { DEFAULT_PORT } from '../permalink/address.ts';
import type { Io, Status } from './io.ts';

const { version } = createRequire(import.meta.url)('draftwire/package.json') as { version: string };

const wholeNumberUpTo = (max: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
};

/** The commands and their options. Each loads its code when it is called, to start fast. */
export function createProgram(io: Io, finish: (status: Status) => void): Command {
  const program = new Command('draftwire')
    .description('Author OboXML course modules and inspect WBXML.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
    });

  program
    .command('serve')
    .description('serve the playground on 127.0.0.1 (the default command)')
    .option('--port <number>', '0 takes any free port', wholeNumberUpTo(65_535), DEFAULT_PORT)
    .action(async (options: { port: number }) => {
      const { serve } = await import('./commands/serve.ts');
      finish(await serve(options, io));
    });

  return program;
}
