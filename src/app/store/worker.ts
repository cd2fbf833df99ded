import type { OpenModule } from '../../oboxml/open-module.ts';
import { WorkerClient } from '../../worker/client.ts';
import { ModuleClient } from '../../worker/module-client.ts';
import type { ArgumentsOf, ResultOf } from '../../worker/protocol.ts';
import type { Question } from '../../worker/services/module.ts';
import { sourceString, useSource } from './source.ts';

/** Opens files, exports and makes links, so that none of it delays typing. */
export const filesWorker = new WorkerClient();

export const typingWorker = new WorkerClient();
const openModule = new ModuleClient(typingWorker);

/** Asks about the text as it stands now. The editor may have moved on when the answer comes. */
export function askModule<Name extends Question>(
  question: Name,
  ...args: ArgumentsOf<OpenModule[Name]>
): Promise<ResultOf<OpenModule[Name]>> {
  const { documentId } = useSource.getState();
  return openModule.ask({ documentId, source: sourceString() }, question, ...args);
}
