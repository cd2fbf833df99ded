// Keeps the inspection of the capture in step with what the user types and chooses.
import type { CaptureRequest } from '../../capture/inspect/capture-reader.ts';
import type { CaptureSummary } from '../../capture/inspect/models.ts';
import { useCapture } from './capture.ts';
import { Inspection } from './inspection.ts';

/** A change to one of these gives other bytes, in which a selection or a fold means nothing. */
const READ_FROM: (keyof CaptureRequest)[] = ['input', 'form', 'offset'];
const DECODED_FROM: (keyof CaptureRequest)[] = [...READ_FROM, 'language', 'codepages', 'editedXml'];

export const captureInspection = new Inspection<CaptureSummary>(async (worker, start) => {
  const asked = useCapture.getState();
  const summary = await worker.call('inspect', 'openCapture', String(start), asked);
  const isStillEdited = useCapture.getState().editedXml === asked.editedXml;
  if (summary.encoded && isStillEdited) {
    useCapture.setState({ encoded: summary.encoded });
  }
  return summary;
});

useCapture.subscribe((state, previous) => {
  if (READ_FROM.some((key) => state[key] !== previous[key])) captureInspection.startOver();
  if (DECODED_FROM.some((key) => state[key] !== previous[key])) captureInspection.reload();
});

captureInspection.reload();
