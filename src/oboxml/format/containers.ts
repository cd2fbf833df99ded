import type { Diagnostic } from '../../base/diagnostic.ts';
import { type Handler, parseXml } from '../../xml/parse.ts';
import type { Section, StartTag, TextRun } from '../../xml/tokens.ts';
import { isCapitalised } from '../compile/names.ts';
import { OBOXML_VOCABULARY } from '../compile/vocabulary.ts';
import { type ElementSchema, findElement } from '../schema/index.ts';

interface Containers {
  /** Where each element begins whose own white space is only layout, if its parent's is too. */
  readonly starts: ReadonlySet<number>;
  /** The start tags of elements that would be containers, but for the text in them. */
  readonly mixed: readonly StartTag[];
  /** The faults in the XML. If there are any, the rest means nothing. */
  readonly diagnostics: Diagnostic[];
}

/** Finds where white space means nothing. Wherever that is in doubt, it counts as text. */
export function findContainers(source: string): Containers {
  const finder = new Finder();
  const diagnostics = parseXml(source, finder, OBOXML_VOCABULARY);
  return { starts: finder.starts, mixed: finder.mixed, diagnostics };
}

/** Whether an element is meant to hold no text. One that the schema lacks goes by its first letter. */
export function holdsOnlyElements(name: string, schema: ElementSchema | undefined): boolean {
  return schema ? schema.text === 'none' : isCapitalised(name);
}

interface OpenElement {
  readonly tag: StartTag;
  readonly schema: ElementSchema | undefined;
  /** Whether it and everything around it is meant to hold only elements. */
  readonly isStructural: boolean;
  hasText: boolean;
  hasTextGroup: boolean;
}

class Finder implements Handler {
  readonly starts = new Set<number>();
  readonly mixed: StartTag[] = [];
  readonly #open: OpenElement[] = [];

  open(tag: StartTag): undefined {
    const parent = this.#open.at(-1);
    const schema = findElement(tag.name, parent?.schema);
    const isStructural = holdsOnlyElements(tag.name, schema) && (parent?.isStructural ?? true);
    if (parent) {
      parent.hasText ||= schema?.category === 'inline';
      parent.hasTextGroup ||= tag.name === 'textGroup';
    }
    this.#open.push({ tag, schema, isStructural, hasText: false, hasTextGroup: false });
  }

  close(): void {
    const element = this.#open.pop();
    if (!element?.isStructural) return;
    // Without a textGroup, <units> holds text itself.
    const isBareUnits = element.tag.name === 'units' && !element.hasTextGroup;
    if (element.hasText || isBareUnits) this.mixed.push(element.tag);
    else this.starts.add(element.tag.from);
  }

  leaf(token: TextRun | Section): void {
    const parent = this.#open.at(-1);
    if (!parent) return;
    parent.hasText ||= token.kind === 'text' ? !token.blank : token.kind === 'cdata';
  }
}
