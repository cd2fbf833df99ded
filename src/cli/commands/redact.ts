import { redact } from '../../capture/redact/redact.ts';
import { openCapture, reportOn, type CaptureFlags } from '../capture.ts';
import { nameOf, readFile } from '../input.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { reportUnplaced } from '../report.ts';
import { loadVocabulary } from '../vocabulary.ts';

export async function run(io: Io, file: string, options: CaptureFlags): Promise<Status> {
  const vocabulary = await loadVocabulary(io, options);
  if (!vocabulary) return STATUS.failed;
  const content = await readFile(io, file, 'wbxmlSize');
  const capture = openCapture(io, file, content, options, vocabulary.options);
  if (!capture) return STATUS.failed;

  const { text, found } = redact(capture.messages, vocabulary.options);
  await print(io, [text]);
  const message = found ? `Left out: ${found}.` : 'No private data was found.';
  reportUnplaced(io, nameOf(file), [
    { rule: 'redacted', severity: 'info', message, from: 0, to: 0 },
  ]);
  // Without the text, so that no line of it is quoted beside a copy that is to be passed on.
  const { text: _, ...unquoted } = capture;
  return reportOn(io, file, unquoted);
}
