import { decompileJson } from '../../oboxml/decompile/index.ts';
import { type ComponentsFlag, loadComponents } from '../components.ts';
import { convertFile } from '../convert.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';

export async function run(io: Io, file: string, options: ComponentsFlag): Promise<Status> {
  const components = await loadComponents(io, options);
  if (!components) return STATUS.failed;
  const read = await convertFile(io, file, 'json', (json) => decompileJson(json, { components }));
  const xml = read?.result.xml;
  if (!xml) return STATUS.failed;
  await print(io, [xml]);
  return STATUS.ok;
}
