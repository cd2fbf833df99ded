import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Range } from '../../base/diagnostic.ts';
import { WorkerClient } from '../../worker/client.ts';
import { coalesce } from '../../worker/coalesce.ts';
import type { Queries } from '../../capture/inspect/inspector.ts';
import type { Selection, Summary } from '../../capture/inspect/models.ts';
import { reportFailure } from '../store/notices.ts';

/** Who made a selection. After a `reload` it is the same as before, and nothing scrolls to it. */
export type Origin = 'bytes' | 'tree' | 'tokens' | 'xml' | 'editor' | 'command' | 'reload';

interface InspectionState<Result> {
  readonly summary: Result | null;
  /** Changes whenever the worker has another document, so that the views ask again. */
  readonly revision: number;
  /** Changes when that is not just a new version of the last, so that the views scroll back. */
  readonly start: number;
  readonly isBusy: boolean;
  /** How much of a long task is done, from 0 to 1, once the worker has said. */
  readonly progress?: number;
  /** How many questions that may take long are unanswered. */
  readonly openQuestions: number;
  /** A new object after each fold. */
  readonly tree: { readonly rows: number };
  readonly selection: (Selection & { readonly origin: Origin }) | null;
  readonly hover: Range | null;
}

/**
 * One document under inspection. A worker of its own holds the document, and the views ask it for
 * just the rows that they draw.
 */
export class Inspection<Result extends Summary = Summary> {
  readonly useStore: UseBoundStore<StoreApi<InspectionState<Result>>>;
  readonly worker = new WorkerClient();
  readonly #load: () => void;
  #cursor: { readonly offset: number; readonly origin: Origin } | null = null;
  #hasFailed = false;
  #pause: ReturnType<typeof setTimeout> | undefined;

  /** `open` gives the worker the current document. */
  constructor(open: (worker: WorkerClient, start: number) => Promise<Result>) {
    this.useStore = create<InspectionState<Result>>(() => ({
      summary: null,
      revision: 0,
      start: 0,
      isBusy: false,
      openQuestions: 0,
      tree: { rows: 0 },
      selection: null,
      hover: null,
    }));
    this.#load = coalesce(
      async (isStale) => {
        const summary = await open(this.worker, this.useStore.getState().start);
        if (!isStale()) this.#show(summary);
      },
      (error) => {
        this.#hasFailed = true;
        this.useStore.setState({
          summary: null,
          selection: null,
          isBusy: false,
          progress: undefined,
        });
        reportFailure(error);
      },
    );
    this.worker.onRestart(() => this.reload());
    this.worker.onProgress((progress) => this.useStore.setState({ progress }));
  }

  reload(): void {
    this.cancelReload();
    this.#hasFailed = false;
    this.useStore.setState({ isBusy: true });
    this.#load();
  }

  /** Reloads after a pause, or as soon as `settled` is asked. */
  reloadIn(delay: number): void {
    this.cancelReload();
    this.#pause = setTimeout(() => this.reload(), delay);
  }

  cancelReload(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
  }

  /** The summary, once it is that of all that the user has typed and chosen. */
  settled(): Promise<Result | null> {
    if (this.#pause !== undefined) this.reload();
    const { isBusy, summary } = this.useStore.getState();
    if (!isBusy) return Promise.resolve(summary);
    return new Promise((resolve) => {
      const leave = this.useStore.subscribe((state) => {
        if (state.isBusy) return;
        leave();
        resolve(state.summary);
      });
    });
  }

  /** Null if the worker has lost the document, which is then opened again. */
  async ask<Name extends keyof Queries>(
    name: Name,
    ...args: Parameters<Queries[Name]>
  ): Promise<ReturnType<Queries[Name]> | null> {
    try {
      const reply = await this.worker.call('inspect', 'query', name, args);
      if (reply) return reply.answer as ReturnType<Queries[Name]>;
      if (!this.#hasFailed && !this.useStore.getState().isBusy) this.reload();
    } catch (error) {
      reportFailure(error);
    }
    return null;
  }

  /** The same, with the progress bar on meanwhile: for a question about the whole document. */
  async askPatiently<Name extends keyof Queries>(
    name: Name,
    ...args: Parameters<Queries[Name]>
  ): Promise<ReturnType<Queries[Name]> | null> {
    this.useStore.setState(({ openQuestions }) => ({ openQuestions: openQuestions + 1 }));
    const answer = await this.ask(name, ...args);
    this.useStore.setState(({ openQuestions }) => ({
      openQuestions: openQuestions - 1,
      progress: undefined,
    }));
    return answer;
  }

  /** Where the selection is, or is about to be. */
  get offset(): number | undefined {
    return this.#cursor?.offset;
  }

  select(offset: number, origin: Origin): void {
    this.#cursor = { offset, origin };
    this.#describeCursor();
  }

  deselect(): void {
    this.#cursor = null;
    this.useStore.setState({ selection: null });
  }

  /** Forgets the selection and the scroll positions, for another document. */
  startOver(): void {
    this.deselect();
    this.useStore.setState(({ start }) => ({ start: start + 1 }));
  }

  setHover(range: Range | null): void {
    const { hover } = this.useStore.getState();
    if (hover?.from === range?.from && hover?.to === range?.to) return;
    this.useStore.setState({ hover: range && { from: range.from, to: range.to } });
  }

  /** Folds or unfolds one row of the tree, or all of them. */
  async fold(row: number | 'all', isFolded: boolean): Promise<void> {
    const rows = await this.ask('fold', row, isFolded);
    if (rows === null) return;
    this.useStore.setState({ tree: { rows } });
    if (this.#cursor) this.select(this.#cursor.offset, 'reload');
  }

  #show(summary: Result): void {
    const cursor = this.#cursor;
    this.useStore.setState(({ revision }) => ({
      summary,
      revision: revision + 1,
      isBusy: false,
      progress: undefined,
      tree: { rows: summary.treeRows },
      hover: null,
    }));
    // A listener may have selected something else by now.
    if (cursor && cursor === this.#cursor) this.select(cursor.offset, 'reload');
  }

  readonly #describeCursor = coalesce(async (isStale) => {
    const cursor = this.#cursor;
    if (!cursor) return;
    const shouldUnfold = cursor.origin !== 'reload' && cursor.origin !== 'tree';
    const answer = await this.ask('select', cursor.offset, shouldUnfold);
    if (!answer) return;
    const { selection, treeRows: rows } = answer;
    if (rows !== this.useStore.getState().tree.rows) this.useStore.setState({ tree: { rows } });
    if (isStale() || !this.#cursor) return;
    this.useStore.setState({ selection: selection && { ...selection, origin: cursor.origin } });
  }, reportFailure);
}

export interface ViewProps {
  readonly inspection: Inspection;
}
