/** UTF-16 offsets into the text as given, or byte offsets. `to` is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Replaces a range of the original text. Edits that travel together never overlap. */
export interface Edit extends Range {
  readonly insert: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: Edit[];
}

export type Severity = 'error' | 'warning' | 'info';

/** Something wrong with, or worth knowing about, one place in the input. */
export interface Diagnostic extends Range {
  /** A stable kebab-case name for this kind of problem. */
  readonly rule: string;
  readonly severity: Severity;
  /** The cause, and what to do about it. */
  readonly message: string;
  /** Obojobo itself reads this input differently. */
  readonly portability?: true;
  readonly fix?: Fix;
  /** Where to act, if that is elsewhere: the start tag, for an element that is never closed. */
  readonly origin?: Range;
}

/** About the input as a whole, or about a part that has no place in it. */
export function unplaced(rule: string, severity: Severity, message: string): Diagnostic {
  return { rule, severity, message, from: 0, to: 0 };
}

export function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** Applies edits, such as those of a fix. Their offsets all refer to `text` as given. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    result += text.slice(position, edit.from) + edit.insert;
    position = edit.to;
  }
  return result + text.slice(position);
}
