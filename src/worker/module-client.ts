import { editBetween } from '../base/text-difference.ts';
import type { OpenModule } from '../oboxml/open-module.ts';
import { WorkerClient } from './client.ts';
import type { ArgumentsOf, ResultOf } from './protocol.ts';
import type { Question } from './services/module.ts';

export interface ModuleText {
  readonly documentId: string;
  readonly source: string;
}

/**
 * Asks an `OpenModule` in a worker of its own. Each question brings what has changed in the text,
 * so a restart needs no other recovery, and nothing is asked again unless the user acts.
 */
export class ModuleClient {
  readonly #currentText: () => ModuleText;
  readonly #worker: WorkerClient;
  #sent: ModuleText | undefined;
  #versions = 0;

  constructor(currentText: () => ModuleText, worker = new WorkerClient()) {
    this.#currentText = currentText;
    this.#worker = worker;
  }

  readonly ask = async <Name extends Question>(
    question: Name,
    ...args: ArgumentsOf<OpenModule[Name]>
  ): Promise<ResultOf<OpenModule[Name]>> => {
    const text = this.#currentText();
    const { documentId, source } = text;
    const send = (base: ModuleText | undefined): Promise<{ answer: unknown } | null> => {
      this.#sent = text;
      const change = base?.documentId === documentId ? editBetween(base.source, source) : source;
      const version = { documentId, number: ++this.#versions, change };
      return this.#worker.call('module', 'ask', version, question, args);
    };
    const reply = (await send(this.#sent)) ?? (await send(undefined));
    return reply?.answer as ResultOf<OpenModule[Name]>;
  };
}
