type Target = { readonly atLeast: number } | { readonly atMost: number };

/** One printed line. Without a target it is only for information. */
export interface Result {
  readonly what: string;
  readonly value: number;
  readonly unit: '×' | 'ms' | 'KB' | 'MB' | '';
  /** The measurements behind the value. */
  readonly detail?: string;
  readonly target?: Target;
}

/** Yields results as it measures them, or the reason why one is skipped. */
export type Row = () => AsyncIterable<Result | string> | Iterable<Result | string>;

export const rounded = (value: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const sizeLabel = (size: number): string =>
  size < 1e6 ? `${size / 1e3} KB` : `${size / 1e6} MB`;

/** How many times as fast as the peer we are. */
export function speedRatio(
  what: string,
  { ours, peer }: { ours: number; peer: number },
  atLeast?: number,
): Result {
  const detail = `${rounded(ours)} ms against ${rounded(peer)} ms`;
  const target = atLeast === undefined ? undefined : { atLeast };
  return { what, value: peer / ours, unit: '×', detail, target };
}

/** How many times as much ten times the input takes. */
export function grown(what: string, usual: number, tenfold: number, unit: string): Result {
  const detail = `${rounded(usual)} ${unit} to ${rounded(tenfold)} ${unit}`;
  return { what, value: tenfold / usual, unit: '×', detail, target: { atMost: 15 } };
}

function isMiss({ value, target }: Result): boolean {
  if (!target) return false;
  const holds = 'atLeast' in target ? value >= target.atLeast : value <= target.atMost;
  return !holds;
}

export function describe(result: Result): string {
  const { what, value, unit, detail = '', target } = result;
  let verdict = '';
  if (target) {
    const bound = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
    verdict = `${isMiss(result) ? 'MISS ' : 'holds'} ${bound}`;
  }
  const figure = `${rounded(value).padStart(7)} ${unit.padEnd(2)}`;
  return `${what.padEnd(48)} ${figure}  ${verdict.padEnd(13)} ${detail}`.trimEnd();
}
