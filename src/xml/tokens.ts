// The pieces of XML text. Every range is in the text as given, before line ends are normalised.

import type { Range } from '../base/diagnostic.ts';

/** Its range runs from the name to the closing quote. */
export interface Attribute extends Range {
  readonly name: string;
  /** With references resolved and line ends as LF. */
  readonly value: string;
  /** Inside the quotes. Both equal `to` when the value is missing. */
  readonly valueFrom: number;
  readonly valueTo: number;
}

export interface StartTag extends Range {
  readonly kind: 'start';
  readonly name: string;
  /** In source order. An attribute that is repeated is listed once. */
  readonly attributes: readonly Attribute[];
  readonly selfClosing: boolean;
  /** False while the tag lacks its `>`. */
  readonly terminated: boolean;
}

export interface EndTag extends Range {
  readonly kind: 'end';
  /** Empty for a half-typed `</`. */
  readonly name: string;
}

/** The character data between two pieces of markup. */
export interface TextRun extends Range {
  readonly kind: 'text';
  /** With references resolved and line ends as LF. */
  readonly value: string;
  /** Written with nothing but literal spaces, tabs and line breaks. */
  readonly blank: boolean;
}

/** Markup that is not a tag. An `<?xml …?>` declaration is an instruction. */
export interface Section extends Range {
  readonly kind: 'comment' | 'cdata' | 'instruction' | 'doctype';
  /** What stands between the delimiters, with line ends as LF. */
  readonly value: string;
}

export type Token = StartTag | EndTag | TextRun | Section;

export function nameRange(named: StartTag | EndTag | Attribute): Range {
  let from = named.from;
  if ('kind' in named) from += named.kind === 'start' ? '<'.length : '</'.length;
  return { from, to: from + named.name.length };
}

export function valueRange(attribute: Attribute): Range {
  return { from: attribute.valueFrom, to: attribute.valueTo };
}
