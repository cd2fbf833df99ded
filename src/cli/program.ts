import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { FORM_TITLES } from '../capture/bytes/form-titles.ts';
import { LIMITS } from '../base/limits.ts';
import { IMPORT_FORMATS } from '../convert/import/detect.ts';
import { DEFAULT_BASE, DEFAULT_PORT } from '../permalink/address.ts';
import { CAPTURE_VIEWS, MODULE_VIEWS } from '../permalink/state.ts';
import type { Io, Status } from './io.ts';
import { harmlessText } from './terminal.ts';

const { version } = createRequire(import.meta.url)('draftwire/package.json') as { version: string };

const EXPORT_TARGETS = ['obojobo', 'html', 'scorm', 'print'];
const MOST_VARIANTS = 999_999_999;

const FOOTER = `
The file "-" is standard input. Results go to standard output, problems to standard error.
Exit status: 0, or 1 if the input has an error, or 2 for a wrong call.`;

/** A file of commands/. `run` takes the command's argument, if it has one, and its options. */
interface CommandModule {
  run(io: Io, ...args: unknown[]): Promise<Status>;
}

const wholeNumberUpTo = (max: number) => (text: string) => {
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) <= max) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
};

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

function withComponents(command: Command): Command {
  return command.option('--components <file>', 'your own components, as JSON');
}

function withVocabulary(command: Command): Command {
  const language = new Option('--lang <id>', 'the language, such as activesync; else detected');
  return command
    .addOption(language.conflicts('codepages'))
    .option('--codepages <file>', 'your own code pages, as JSON');
}

function withCaptureOptions(command: Command): Command {
  return withVocabulary(command)
    .addOption(choice('--form <name>', 'how the bytes are written', Object.keys(FORM_TITLES)))
    .option('--offset <number>', 'the byte to start at', wholeNumberUpTo(LIMITS.wbxmlSize));
}

function withBodyOptions(command: Command): Command {
  return withCaptureOptions(command)
    .option('--charset <name>', 'overrules the one in the header')
    .option('--no-header', 'the body starts at its first tag');
}

/** The commands and their options. Each loads its code only when it is called, to start fast. */
export function createProgram(io: Io, finish: (status: Status) => void): Command {
  const program = new Command('draftwire')
    .description('Author OboXML course modules and inspect WBXML.')
    .version(version)
    .addHelpText('after', FOOTER)
    .showHelpAfterError('Run "draftwire --help" to see how to call it.')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(harmlessText(text)),
    });

  function command(usage: string, load: () => Promise<CommandModule>): Command {
    const added = program.command(usage);
    // The general help lists no options.
    added.showHelpAfterError(`Run "draftwire ${added.name()} --help" to see how to call it.`);
    return added.action(async (...args: unknown[]) => {
      const module = await load();
      finish(await module.run(io, ...args));
    });
  }

  command('serve', () => import('./commands/serve.ts'))
    .description('serve the playground on 127.0.0.1 (the default)')
    .option('--port <number>', '0 takes any free port', wholeNumberUpTo(65_535), DEFAULT_PORT);

  withComponents(command('compile <file>', () => import('./commands/compile.ts')))
    .description('turn OboXML into Draft JSON')
    .option('--spaces <number>', 'indentation; 0 gives one line', wholeNumberUpTo(10), 2)
    .option('--generate-ids', 'give a random id to every node without one');

  withComponents(command('decompile <file>', () => import('./commands/decompile.ts'))).description(
    'turn Draft JSON into OboXML',
  );

  withComponents(command('check <files...>', () => import('./commands/check.ts')))
    .description('find what would go wrong in Obojobo')
    .option('--json', 'print the problems as JSON, to standard output');

  command('import <file>', () => import('./commands/import.ts'))
    .description('turn a Word, HTML or Markdown lesson, or a quiz, into OboXML')
    .addOption(choice('--from <format>', 'if not detected', Object.keys(IMPORT_FORMATS)));

  command('format <files...>', () => import('./commands/format.ts'))
    .description('indent OboXML')
    .option('--write', 'change the files instead of printing them');

  withComponents(command('export <file>', () => import('./commands/export.ts')))
    .description('make a module into a file for where it is going')
    .addOption(choice('--to <format>', 'what to make', EXPORT_TARGETS).makeOptionMandatory())
    .option('--key', 'for print: the answer key, with solutions')
    .option(
      '--variant <n>',
      'for print: the number that fixes the draw and the shuffle',
      wholeNumberUpTo(MOST_VARIANTS),
    )
    .option('--output <file>', 'write to this file instead of standard output');

  withBodyOptions(command('decode <file>', () => import('./commands/decode.ts')))
    .description('read WBXML: binary, hex, a dump or a log line')
    .option('--message <number>', 'which one, from 1', wholeNumberUpTo(LIMITS.messages))
    .addOption(choice('--to <view>', 'what to print', ['xml', 'json', 'tokens']).default('xml'));

  withBodyOptions(command('messages <file>', () => import('./commands/messages.ts')))
    .description('list the messages of a capture or a log, and which failed')
    .option('--json', 'print them as JSON, with their bodies in base64');

  withBodyOptions(
    command('diff <file[#n]> <file[#n]>', () => import('./commands/diff.ts')),
  ).description('compare two messages; the exit status is 1 if they differ');

  withBodyOptions(command('redact <file>', () => import('./commands/redact.ts'))).description(
    'print a copy of a capture without its private data',
  );

  withVocabulary(command('encode <file>', () => import('./commands/encode.ts')))
    .description('turn XML into WBXML')
    .option('--hex', 'print hex instead of binary')
    .addOption(choice('--wbxml-version <n>', 'if not 1.3', ['1.0', '1.1', '1.2', '1.3']))
    .option('--charset <name>', 'if not UTF-8');

  withCaptureOptions(command('link <file>', () => import('./commands/link.ts')))
    .description('make the permalink of a module or a capture')
    .option('--base <url>', 'where Draftwire is hosted', DEFAULT_BASE)
    .addOption(choice('--view <name>', 'the view to open', [...MODULE_VIEWS, ...CAPTURE_VIEWS]));

  return program;
}
