interface Output {
  write(data: string | Uint8Array): unknown;
  readonly isTTY?: boolean;
}

/** The part of `process` that commands use. Tests pass their own. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
}

export const STATUS = { ok: 0, failed: 1, wrongCall: 2 } as const;
export type Status = (typeof STATUS)[keyof typeof STATUS];

/** A fault that has no place in the input, such as a missing file or a port that is taken. */
export class CommandError extends Error {
  readonly status: Status;

  constructor(message: string, status: Status) {
    super(message);
    this.status = status;
  }
}
