import { unplaced } from '../../base/diagnostic.ts';
import { redact } from '../../capture/redact/redact.ts';
import { loadCapture, reportOn, type CaptureFlags } from '../capture.ts';
import { nameOf } from '../input.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { reportUnplaced } from '../report.ts';

export async function run(io: Io, file: string, options: CaptureFlags): Promise<Status> {
  const loaded = await loadCapture(io, file, options);
  if (!loaded) return STATUS.failed;
  const { capture, vocabulary } = loaded;

  const { text, found } = redact(capture.messages, vocabulary);
  await print(io, [text]);
  const message = found ? `Left out: ${found}.` : 'No private data was found.';
  reportUnplaced(io, nameOf(file), [unplaced('redacted', 'info', message)]);
  // Without the text, so that no line of it is quoted beside a copy that is to be passed on.
  const { text: _, ...unquoted } = capture;
  return reportOn(io, file, unquoted);
}
