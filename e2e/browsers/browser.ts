/** The little that the journey needs of a browser. Elements are named by XPath, and waited for. */
export interface Browser {
  goto(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  click(path: string): Promise<unknown>;
  /** Presses real keys in whatever has focus. */
  type(text: string): Promise<unknown>;
  /** Runs a function in the page. Its arguments and its result must be JSON. */
  run<Args extends unknown[], Result>(
    script: (...args: Args) => Result,
    ...args: Args
  ): Promise<Result>;
  close(): Promise<unknown>;
}

export const PATIENCE_MS = 30_000;
