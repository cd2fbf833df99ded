import { limitExceeded } from '../../base/limits.ts';
import { importDocument } from '../../convert/index.ts';
import { isStandardInput, nameOf, readFile } from '../input.ts';
import type { Io, Status } from '../io.ts';
import { print } from '../output.ts';
import { reportUnplaced } from '../report.ts';

export async function run(io: Io, file: string, { from }: { from?: string }): Promise<Status> {
  const bytes = await readFile(io, file, 'importSize');
  if (!bytes) return reportUnplaced(io, nameOf(file), [limitExceeded('importSize')]);

  const name = isStandardInput(file) ? undefined : file;
  const { xml, diagnostics } = await importDocument(bytes, { name, format: from });
  if (xml !== null) await print(io, [xml]);
  return reportUnplaced(io, nameOf(file), diagnostics);
}
