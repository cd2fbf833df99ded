import { LIMITS } from '../../base/limits.ts';
import type { Layout, Markup, Opening } from '../format/layout.ts';
import { openTag } from '../format/spelling.ts';
import type { Field } from './field.ts';
import { Refusal, Report } from './report.ts';

/** A finished element, and how many levels of elements it takes up. */
export type Built = (Opening | Markup) & {
  readonly children?: readonly Built[];
  readonly levels: number;
};

/** What stands between the tags of an element that holds text. */
export interface Inline {
  readonly markup: string;
  readonly levels: number;
}

/** Makes elements, and refuses to make more than the compiler would read. */
export class Builder {
  readonly report = new Report();
  /** The types of the caller's own components. */
  readonly registered: ReadonlySet<string>;
  /** The JSON comes from Obojobo, so XML that Obojobo can read matters more than exactness. */
  isFromObojobo = false;
  #elements = 0;
  #size = 0;

  constructor(registered: Iterable<string>) {
    this.registered = new Set(registered);
  }

  /** Whether to leave out a value that says nothing. Obojobo's parser crashes on many empty elements. */
  omits(field: Field, saysNothing?: boolean): boolean {
    if (!this.isFromObojobo || !(saysNothing || field.isVacant)) return false;
    if (field.value !== undefined) this.report.note('empty-changed', field);
    return true;
  }

  container(name: string, attributes: readonly string[], children: readonly Built[] = []): Built {
    this.spend(1, name.length + lengthOf(attributes));
    const inner = children.reduce((most, child) => Math.max(most, child.levels), 0);
    const isEmpty = children.length === 0;
    return { kind: 'open', name, attributes, isEmpty, children, levels: levelsAround(inner) };
  }

  text(name: string, attributes: readonly string[], inline: Inline): Built {
    this.spend(1, name.length + lengthOf(attributes));
    const rest = inline.markup === '' ? '/>' : `>${inline.markup}</${name}>`;
    const markup = openTag(name, attributes) + rest;
    return { kind: 'text', markup, levels: levelsAround(inline.levels) };
  }

  /** Counts output towards the limits as it is made. The exact size is known only at the end. */
  spend(elements: number, characters: number): void {
    this.#elements += elements;
    this.#size += characters;
    if (this.#elements > LIMITS.xmlElements) throw Refusal.pastLimit('xmlElements');
    if (this.#size > LIMITS.xmlSize) throw Refusal.pastLimit('xmlSize');
  }
}

export function print(element: Built, layout: Layout): void {
  layout.write(element);
  if (element.kind !== 'open' || element.isEmpty) return;
  for (const child of element.children ?? []) print(child, layout);
  layout.write({ kind: 'close', markup: `</${element.name}>` });
}

function levelsAround(inner: number): number {
  if (inner >= LIMITS.oboxmlDepth) throw Refusal.pastLimit('oboxmlDepth');
  return inner + 1;
}

function lengthOf(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}
