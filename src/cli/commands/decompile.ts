import { decompileJson } from '../../oboxml/decompile/index.ts';
import { convertFile } from '../convert.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';

export async function run(io: Io, file: string): Promise<Status> {
  const xml = (await convertFile(io, file, 'json', decompileJson))?.result.xml;
  if (!xml) return STATUS.failed;
  await print(io, [xml]);
  return STATUS.ok;
}
