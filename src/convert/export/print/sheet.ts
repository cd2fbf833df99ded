import type { Variables } from '../../../oboxml/model/attempts.ts';
import { escapeAttribute, escapeText } from '../../../xml/escape.ts';

/** What every part of a printout is written with. */
export interface Sheet {
  readonly isKey: boolean;
  readonly variant: number;
  /** Present inside an Assessment. */
  readonly variables?: Variables;
  /** The markup of a formula. */
  readonly typeset: (latex: string, isDisplay: boolean) => string;
  /** The number of the next question. */
  readonly nextNumber: () => number;
}

export function counter(): () => number {
  let count = 0;
  return () => ++count;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Attributes that are undefined are left out. */
export function startTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeAttribute(String(value))}"`,
  );
  return `<${name}${written.join('')}>`;
}

/** `content` is markup, so a module's text must be escaped first. */
export function tag(name: string, attributes: Attributes, ...content: string[]): string {
  return `${startTag(name, attributes)}${content.join('')}</${name}>`;
}

/** A line to write on. */
export const BLANK = tag('span', { class: 'blank' });

/** Stands for what paper cannot show, such as a video. */
export function standIn(...phrases: (string | undefined)[]): string {
  return tag('span', { class: 'stand-in' }, escapeText(phrases.filter(Boolean).join(': ')));
}
