// Keeps the inspection of the capture in step with what the user types and chooses.
import {
  LONGEST_EDITABLE_INPUT,
  type CaptureRequest,
  type CaptureSummary,
} from '../../capture/inspect/models.ts';
import type { WorkerClient } from '../../worker/client.ts';
import { useCapture } from './capture.ts';
import { Inspection } from './inspection.ts';

/** A change to one of these gives other bytes, in which a selection or a fold means nothing. */
const READ_FROM = ['input', 'form', 'offset', 'message'] as const;
const DECODED_FROM = [
  ...READ_FROM,
  'language',
  'codepages',
  'charset',
  'header',
  'editedXml',
] as const;

/** The input that the worker was last given. Copying a large one again would stall the page. */
let sentInput: CaptureRequest['input'] | undefined;
/** The store is only being told which message the worker has opened on. */
let isCatchingUp = false;
let shownStart: number | undefined;

async function open(worker: WorkerClient, start: number): Promise<CaptureSummary> {
  const asked = useCapture.getState();
  const { input, otherEdits: _, ...choices } = asked;
  const id = String(start);
  let summary =
    input === sentInput ? await worker.call('inspect', 'reopenCapture', id, choices) : null;
  if (!summary) {
    sentInput = undefined;
    summary = await worker.call('inspect', 'openCapture', id, { ...choices, input });
    sentInput = input;
  }

  const now = useCapture.getState();
  if (DECODED_FROM.every((key) => now[key] === asked[key])) {
    isCatchingUp = true;
    useCapture.setState({
      encoded: summary.encoded,
      message: summary.conversation && summary.message?.number,
    });
    isCatchingUp = false;
  }
  return summary;
}

export const captureInspection = new Inspection(open);

useCapture.subscribe((state, previous) => {
  if (isCatchingUp) return;
  if (state.input !== previous.input && state.input.length > LONGEST_EDITABLE_INPUT) {
    // It may take seconds, during which the last capture must not pass for this one.
    captureInspection.useStore.setState({ summary: null });
  }
  if (READ_FROM.some((key) => state[key] !== previous[key])) captureInspection.startOver();
  if (DECODED_FROM.some((key) => state[key] !== previous[key])) captureInspection.reload();
});

// A message opens on its first failure, so that the reason is on screen without a click.
captureInspection.useStore.subscribe(({ summary, start }, previous) => {
  if (!summary || summary === previous.summary || start === shownStart) return;
  shownStart = start;
  const failure = summary.problems.find(
    ({ rule, source }) => rule === 'failure' && source === 'bytes',
  );
  if (failure) captureInspection.select(failure.from, 'command');
});

captureInspection.reload();
