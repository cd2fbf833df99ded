import type { Help } from './help.ts';

export interface Suggestion {
  readonly kind: 'element' | 'snippet' | 'attribute' | 'value' | 'id';
  readonly label: string;
  /** A few words to show beside the label. */
  readonly detail?: string;
  readonly help: Help;
  /** What to write, with fields numbered as in `${1:text}`. Without it, `text` or the label. */
  readonly template?: string;
  readonly text?: string;
  /** How many characters after the cursor it replaces. */
  readonly replacesAfter?: number;
}

/** What may be written at the cursor, best first. The author has typed from `from` up to it. */
export interface Suggestions {
  readonly from: number;
  readonly options: readonly Suggestion[];
  /** There are more than can be listed, so ask again as the author types. */
  readonly isPartial?: boolean;
}
