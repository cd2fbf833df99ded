import { attributeOf, childNamed, type Element, elementsIn } from '../html/tree.ts';

/** The value of a setting, such as `<w:jc w:val="center"/>`. */
export function valueOf(holder: Element | undefined, name: string): string | undefined {
  return attributeOf(childNamed(holder, name), 'val');
}

export const CODE_STYLE = /\bcode\b|verbatim|preformatted|^plain text$|^source text$/;

const LONGEST_CHAIN = 12;

export class Styles {
  readonly #byId: ReadonlyMap<string | undefined, Element>;

  constructor(part: Element | undefined) {
    const styles = elementsIn(part).filter((style) => attributeOf(style, 'styleId'));
    this.#byId = new Map(styles.map((style) => [attributeOf(style, 'styleId'), style]));
  }

  /** A style, and then those that it is based on. */
  chain(id: string | undefined): Element[] {
    const chain: Element[] = [];
    for (let style = this.#byId.get(id); style && chain.length < LONGEST_CHAIN;) {
      chain.push(style);
      style = this.#byId.get(valueOf(style, 'basedon'));
    }
    return chain;
  }

  /** Their names in lower case, which are English in every language of Word. */
  names(id: string | undefined): string[] {
    const names = this.chain(id).map((style) => valueOf(style, 'name') ?? '');
    return (names.length > 0 ? names : [id ?? '']).map((name) => name.toLowerCase());
  }

  /** The properties that hold for a paragraph or a run, the nearest first. */
  properties(holder: Element, kind: 'p' | 'r'): (Element | undefined)[] {
    const own = childNamed(holder, `${kind}pr`);
    const inherited = this.chain(valueOf(own, `${kind}style`));
    return [own, ...inherited.map((style) => childNamed(style, `${kind}pr`))];
  }
}

export function setting(
  properties: readonly (Element | undefined)[],
  name: string,
): Element | undefined {
  for (const holder of properties) {
    const found = childNamed(holder, name);
    if (found) return found;
  }
  return undefined;
}
