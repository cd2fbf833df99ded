import { WorkerClient } from '../../worker/client.ts';
import { ModuleClient } from '../../worker/module-client.ts';
import { sourceString, useSource } from './source.ts';

function followingTheEditor(client: ModuleClient): ModuleClient {
  useSource.subscribe(({ documentId, text, edits }, before) => {
    if (text === before.text && documentId === before.documentId) return;
    client.update({ documentId, source: sourceString(text) }, edits);
  });
  return client;
}

/** Opens files, exports and makes links, so that none of it delays typing. */
export const filesWorker = new WorkerClient();

/** Asks about the text as it stands now. The editor may have moved on when the answer comes. */
export const { ask: askModule } = followingTheEditor(new ModuleClient());

/** The same in a worker for the checks alone, where a formula may keep KaTeX busy for minutes. */
export const { ask: askChecker } = followingTheEditor(new ModuleClient());
