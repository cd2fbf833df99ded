import type { Edit } from '../base/diagnostic.ts';
import type { OpenModule } from '../oboxml/open-module.ts';
import { WorkerClient } from './client.ts';
import type { ArgumentsOf, ResultOf } from './protocol.ts';
import type { Question, Version } from './services/module.ts';

interface ModuleText {
  readonly documentId: string;
  readonly source: string;
}

/**
 * Asks an `OpenModule` in a worker of its own. Each question brings what has changed in the text,
 * so a restart needs no other recovery, and nothing is asked again unless the user acts.
 */
export class ModuleClient {
  readonly #worker: WorkerClient;
  #text: ModuleText = { documentId: '', source: '' };
  /** The changes that the worker has yet to hear of, or null if it needs the whole text. */
  #unsent: (readonly Edit[])[] | null = null;
  #versions = 0;

  constructor(worker = new WorkerClient()) {
    this.#worker = worker;
  }

  /** Takes the new text, with the edits that made it from the last, if it was made so. */
  update(text: ModuleText, edits: readonly Edit[] | null): void {
    this.#text = text;
    if (edits) this.#unsent?.push(edits);
    else this.#unsent = null;
  }

  readonly ask = async <Name extends Question>(
    question: Name,
    ...args: ArgumentsOf<OpenModule[Name]>
  ): Promise<ResultOf<OpenModule[Name]>> => {
    const text = this.#text;
    const send = (change: Version['change']): Promise<{ answer: unknown } | null> => {
      const version = { documentId: text.documentId, number: ++this.#versions, change };
      // A question that is asked again may be about a text that has been edited since.
      this.#unsent = text === this.#text ? [] : null;
      return this.#worker.call('module', 'ask', version, question, args);
    };
    const reply = (await send(this.#unsent ?? text.source)) ?? (await send(text.source));
    return reply?.answer as ResultOf<OpenModule[Name]>;
  };
}
