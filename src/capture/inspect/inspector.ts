import { inspectCapture, type CaptureRequest } from './capture-reader.ts';
import type { CaptureSummary, ModuleSummary, Summary } from './models.ts';
import { readModule } from './module-reader.ts';
import type { OpenDocument, Queries } from './open-document.ts';

/** Holds one document at a time. A new version of it, which has the same id, keeps its folds. */
export class Inspector {
  #document: OpenDocument | undefined;
  #id: string | undefined;

  openCapture(id: string, request: CaptureRequest): CaptureSummary {
    const { document, summary } = inspectCapture(request);
    return { ...summary, ...this.#show(id, document) };
  }

  /** While a module cannot be encoded, its last version that could stays open. */
  openModule(id: string, source: string): ModuleSummary {
    const encoded = readModule(source);
    const last = id === this.#id ? this.#document : undefined;
    const document = encoded ?? last ?? inspectCapture({ input: '' }).document;
    return { ...this.#show(id, document), isStale: !encoded };
  }

  /** Asks the open document. Null if there is none. */
  query(name: keyof Queries, args: readonly unknown[]): { answer: unknown } | null {
    const open = this.#document;
    return open ? { answer: Reflect.apply(open[name], open, args) } : null;
  }

  #show(id: string, document: OpenDocument): Summary {
    const earlier = id === this.#id ? this.#document : undefined;
    if (earlier && earlier !== document) document.foldLike(earlier);
    this.#document = document;
    this.#id = id;
    return document.summarise();
  }
}
