import { describeLeftOut, extensionOf, originalCapture } from '../share/shared-capture.ts';
import { showStatus } from '../store/notices.ts';
import { download, fileName } from '../ui/export.ts';
import { captureInspection } from './capture-inspection.ts';
import { useCapture } from './capture.ts';

/** Captures are never stored, so saving one means downloading it. */
export async function saveCapture(): Promise<void> {
  const summary = await captureInspection.settled();
  const state = useCapture.getState();
  const { name = 'capture', editedXml = '', encoded } = state;
  if (summary?.isStale) {
    download(fileName(name, 'xml'), editedXml);
    return showStatus({ message: 'The XML has an error, so it is saved as you have written it.' });
  }
  const capture = originalCapture(state);
  download(
    fileName(name, extensionOf(capture, encoded ? undefined : summary?.container)),
    capture.input,
  );
  const isOneOfMany = encoded && summary?.conversation;
  const notes = [
    isOneOfMany && `Saved only message ${summary.message?.number}, which you have edited.`,
    state.otherEdits?.size && 'Your edits of other messages are not in the file.',
    describeLeftOut(capture),
  ];
  const message = notes.filter(Boolean).join(' ');
  if (message) showStatus({ message });
}
