import { stat, writeFile } from 'node:fs/promises';
import { parse } from 'node:path';
import { write, type ExportFormat } from '../../convert/convert.ts';
import { type ComponentsFlag, loadComponents } from '../components.ts';
import { convertFile } from '../convert.ts';
import { CommandError, fileError, STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';

/** The row of the table of formats behind each value of `--to`. */
const TARGETS = {
  obojobo: 'obojobo',
  html: 'web-page',
  scorm: 'scorm',
  print: 'print',
} satisfies Record<string, ExportFormat>;

interface Options extends ComponentsFlag {
  readonly to: keyof typeof TARGETS;
  readonly key?: boolean;
  readonly variant?: number;
  readonly output?: string;
}

async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => stat(path).catch(() => null)));
  return Boolean(first && second && first.dev === second.dev && first.ino === second.ino);
}

export async function run(io: Io, file: string, options: Options): Promise<Status> {
  const { to, key: isKey, variant, output = '-' } = options;
  if (to !== 'print' && (isKey || variant !== undefined)) {
    throw new CommandError('--key and --variant are only for --to print', STATUS.wrongCall);
  }
  if (await isSameFile(file, output)) {
    throw new CommandError('--output would overwrite the module itself', STATUS.wrongCall);
  }
  const components = await loadComponents(io, options);
  if (!components) return STATUS.failed;
  const name = file === '-' ? undefined : parse(file).name;
  const exported = await convertFile(io, file, 'xml', (source) =>
    write(source, TARGETS[to], { name, isKey, variant, components }),
  );
  const content = exported?.result.content;
  if (!content) return STATUS.failed;

  if (output !== '-') {
    await writeFile(output, content).catch((error: unknown) => {
      throw fileError('write', output, error);
    });
  } else if (typeof content === 'string') {
    await print(io, [content]);
  } else if (io.stdout.isTTY) {
    throw new CommandError('a zip would garble the terminal; give --output FILE', STATUS.wrongCall);
  } else {
    io.stdout.write(content);
  }
  return STATUS.ok;
}
