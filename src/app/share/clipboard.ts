import { writeClipboard } from '../ui/export.ts';

/**
 * WebKit lets a page write the clipboard only during a click, and a link takes longer to make. So
 * the write is begun in the click, with a promise of the text.
 */
export class ReservedClipboard {
  #settle: ((text: string | null) => void) | undefined;
  readonly #isWritten: Promise<boolean>;

  constructor() {
    const content = new Promise<Blob>((resolve, reject) => {
      this.#settle = (text) =>
        text === null
          ? reject(new Error('Nothing to copy'))
          : resolve(new Blob([text], { type: 'text/plain' }));
    });
    content.catch(() => {});
    const write = async (): Promise<void> =>
      navigator.clipboard.write([new ClipboardItem({ 'text/plain': content })]);
    this.#isWritten = write().then(
      () => true,
      () => false,
    );
  }

  /** Whether the text is now on the clipboard. Only the first is written by the reservation. */
  async copy(text: string): Promise<boolean> {
    const settle = this.#settle;
    this.#settle = undefined;
    settle?.(text);
    return (settle !== undefined && (await this.#isWritten)) || writeClipboard(text);
  }

  /** Leaves the clipboard as it was, unless something has been copied. */
  release(): void {
    this.#settle?.(null);
    this.#settle = undefined;
  }
}
