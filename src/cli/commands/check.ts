import { check } from '../../oboxml/check/index.ts';
import { LineIndex } from '../../xml/position.ts';
import { asText, readFile, type TextFile } from '../input.ts';
import { forEachFile, type Io, type Status } from '../io.ts';
import { jsonLines } from '../json.ts';
import { print } from '../output.ts';
import { report, statusOf } from '../report.ts';

export async function run(io: Io, files: string[], { json }: { json?: boolean }): Promise<Status> {
  const problems: object[] = [];
  const status = await forEachFile(io, files, async (file) => {
    const input = asText(file, await readFile(io, file, 'xmlSize'), 'xmlSize');
    const diagnostics = [...input.diagnostics, ...(input.text === null ? [] : check(input.text))];
    if (!json) return report(io, input, diagnostics);
    problems.push(...withPlaces({ ...input, diagnostics }));
    return statusOf(diagnostics);
  });
  if (json) await print(io, jsonLines(problems, 2));
  return status;
}

function withPlaces({ name, text, diagnostics }: TextFile): object[] {
  const lines = new LineIndex(text ?? '');
  return diagnostics.map((diagnostic) => {
    // A file that is not text has only byte offsets.
    const place = text === null ? { line: 1, column: 1 } : lines.positionAt(diagnostic.from);
    return { file: name, ...place, ...diagnostic };
  });
}
