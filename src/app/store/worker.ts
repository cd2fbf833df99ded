import { WorkerClient } from '../../worker/client.ts';
import { ModuleClient, type ModuleText } from '../../worker/module-client.ts';
import { sourceString, useSource } from './source.ts';

function currentText(): ModuleText {
  return { documentId: useSource.getState().documentId, source: sourceString() };
}

/** Opens files, exports and makes links, so that none of it delays typing. */
export const filesWorker = new WorkerClient();

/** Asks about the text as it stands now. The editor may have moved on when the answer comes. */
export const { ask: askModule } = new ModuleClient(currentText);

/** The same in a worker for the checks alone, where a formula may keep KaTeX busy for minutes. */
export const { ask: askChecker } = new ModuleClient(currentText);
