import type { listChoices } from '../../../worker/services/inspect.ts';
import { captureInspection } from '../capture-inspection.ts';
import { useAnswer } from './use-answer.ts';

type Choices = ReturnType<typeof listChoices>;

const askChoices = (): Promise<Choices | null> =>
  captureInspection.worker.call('inspect', 'listChoices').catch(() => null);

/** The languages and charsets that there are. None until the worker has said. */
export function useChoices(): Choices {
  return useAnswer(askChoices, null) ?? { languages: [], charsets: [] };
}
