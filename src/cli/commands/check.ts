import { writeJson } from '../../base/json/write.ts';
import { check } from '../../oboxml/check/index.ts';
import { LineIndex } from '../../xml/position.ts';
import { type ComponentsFlag, loadComponents } from '../components.ts';
import { asText, readFile, type TextFile } from '../input.ts';
import { STATUS, forEachFile, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { report, statusOf } from '../report.ts';
import { suggestCommand } from '../suggest-command.ts';

interface Options extends ComponentsFlag {
  readonly json?: boolean;
}

export async function run(io: Io, files: string[], options: Options): Promise<Status> {
  const { json } = options;
  const components = await loadComponents(io, options);
  if (!components) return STATUS.failed;
  const problems: object[] = [];
  const status = await forEachFile(io, files, async (file) => {
    const bytes = await readFile(io, file, 'xmlSize');
    const input = asText(file, bytes, 'xmlSize');
    const found = input.text === null ? [] : check(input.text, { components });
    const diagnostics = [...input.diagnostics, ...found];
    if (json) {
      problems.push(...withPlaces({ ...input, diagnostics }));
      return statusOf(diagnostics);
    }
    const outcome = report(io, input, diagnostics);
    if (bytes && outcome !== STATUS.ok) suggestCommand(io, bytes, 'xml');
    return outcome;
  });
  if (json) await print(io, [writeJson(problems).take(), '\n']);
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
