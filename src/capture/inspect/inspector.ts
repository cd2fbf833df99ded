import { decode } from '../../module-wbxml/index.ts';
import type { CaptureRequest, CaptureSummary, Summary } from './models.ts';
import { readModule } from './module-reader.ts';
import { OpenCapture, type CaptureQueries } from './open-capture.ts';
import { OpenDocument, type DocumentQueries } from './open-document.ts';

export type Queries = DocumentQueries & CaptureQueries;

/** Holds one document at a time. A new version of it, which has the same id, keeps its folds. */
export class Inspector {
  readonly #onProgress: ((fraction: number) => void) | undefined;
  #capture: OpenCapture | undefined;
  #document: OpenDocument | undefined;
  #id: string | undefined;

  constructor(onProgress?: (fraction: number) => void) {
    this.#onProgress = onProgress;
  }

  openCapture(id: string, request: CaptureRequest): CaptureSummary {
    if (!this.#capture?.isReadAs(request)) {
      this.#capture = new OpenCapture(request, this.#onProgress);
    }
    const { document, summary } = this.#capture.show(request);
    return { ...summary, ...this.#show(id, document) };
  }

  /** The same for the last input, which may be too large to hand over again. Null if there is none. */
  reopenCapture(id: string, choices: Omit<CaptureRequest, 'input'>): CaptureSummary | null {
    const input = this.#capture?.request.input;
    return input === undefined ? null : this.openCapture(id, { ...choices, input });
  }

  /** While a module cannot be encoded, its last version that could stays open. */
  openModule(id: string, source: string): Summary {
    const encoded = readModule(source);
    const last = id === this.#id ? this.#document : undefined;
    const document = encoded ?? last ?? new OpenDocument(decode(new Uint8Array(0)).document);
    return { ...this.#show(id, document), isStale: !encoded };
  }

  /** Asks the open document, or the capture that it is from. Null if there is none. */
  query(name: keyof Queries, args: readonly unknown[]): { answer: unknown } | null {
    const asked = [this.#document, this.#capture].find((open) => open && name in open);
    return asked ? { answer: Reflect.apply(Reflect.get(asked, name), asked, args) } : null;
  }

  #show(id: string, document: OpenDocument): Summary {
    const earlier = id === this.#id ? this.#document : undefined;
    if (earlier && earlier !== document) document.foldLike(earlier);
    this.#document = document;
    this.#id = id;
    return document.summarise();
  }
}
