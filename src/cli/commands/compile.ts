import { writeJson } from '../../base/json/write.ts';
import { compile } from '../../oboxml/compile/index.ts';
import { type ComponentsFlag, loadComponents } from '../components.ts';
import { convertFile } from '../convert.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';

interface Options extends ComponentsFlag {
  readonly spaces: number;
  readonly generateIds?: boolean;
}

export async function run(io: Io, file: string, options: Options): Promise<Status> {
  const { spaces, generateIds } = options;
  const components = await loadComponents(io, options);
  if (!components) return STATUS.failed;
  const compiled = await convertFile(io, file, 'xml', (source) => {
    // Letting go of the source map frees the XML tree before the JSON is built.
    const { draft, diagnostics } = compile(source, { generateIds, components });
    return { draft, diagnostics };
  });
  if (!compiled) return STATUS.failed;
  await print(io, [writeJson(compiled.result.draft, { spaces }).take(), '\n']);
  return STATUS.ok;
}
