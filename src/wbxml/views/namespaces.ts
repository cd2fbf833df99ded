import type { Tag } from '../language.ts';
import { UNDECLARED_NAMESPACE } from '../notation.ts';
import { isDeclaration, prefixOf, toAttributeName, toLocalName } from '../xml-names.ts';
import type { Attribute } from './handler.ts';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** Gives a name that is taken the first free number: `id`, `id-2`, `id-3`. */
export class UniqueNames {
  readonly #counts = new Map<string, number>();

  /** Names are the same if they are in one `scope`. */
  claim(name: string, scope = ''): string {
    let count = this.#counts.get(scope + name) ?? 0;
    let unique = name;
    while (this.#counts.has(scope + unique)) unique = `${name}-${++count}`;
    this.#counts.set(scope + unique, 1);
    this.#counts.set(scope + name, Math.max(count, 1));
    return unique;
  }
}

export function isReservedNamespace(namespace: string | undefined): boolean {
  return namespace === XML_NAMESPACE || namespace === XMLNS_NAMESPACE;
}

function isLegalDeclaration(name: string, value: string): boolean {
  if (name === 'xmlns:xml') return value === XML_NAMESPACE;
  if (isReservedNamespace(value)) return false;
  return name === 'xmlns' || (name !== 'xmlns:xmlns' && value !== '');
}

/** What an element's own declarations hide: each prefix, with the namespace that it had. */
export type HiddenPrefixes = [prefix: string, namespace: string | undefined][];

/** Keeps start tags namespace-well-formed, whatever names and attributes the document has. */
export class Namespaces {
  readonly #prefixes = new Map<string, string | undefined>([['xml', XML_NAMESPACE]]);

  /** Returns the attributes to write, with legal and distinct names and any missing declaration. */
  enter(
    tag: Tag,
    given: readonly Attribute[],
    outer: string,
  ): { attributes: Attribute[]; namespace: string; hidden: HiddenPrefixes } {
    const hidden: HiddenPrefixes = [];
    const declare = (prefix: string, namespace: string): void => {
      hidden.push([prefix, this.#prefixes.get(prefix)]);
      this.#prefixes.set(prefix, namespace);
    };

    const declared = new Map<string, string>();
    const named = given.map(({ name: stored, value, token }) => {
      const name = toAttributeName(stored);
      if (!isDeclaration(name)) return { name, value, token };
      if (declared.has(name) || !isLegalDeclaration(name, value)) {
        return { name: `_${toLocalName(name)}`, value, token };
      }
      declared.set(name, value);
      if (name !== 'xmlns') declare(name.slice('xmlns:'.length), value);
      return { name, value, token };
    });

    const added: Attribute[] = [];
    let namespace = declared.get('xmlns') ?? tag.namespace ?? outer;
    if (!declared.has('xmlns') && isReservedNamespace(namespace)) namespace = outer;
    if (!declared.has('xmlns') && namespace !== outer) {
      added.push({ name: 'xmlns', value: namespace, token: -1 });
    }
    for (const { name } of [{ name: tag.xmlName }, ...named]) {
      const prefix = prefixOf(name);
      if (prefix === '' || prefix === 'xmlns' || this.#prefixes.get(prefix) !== undefined) continue;
      declare(prefix, UNDECLARED_NAMESPACE + prefix);
      added.push({ name: `xmlns:${prefix}`, value: UNDECLARED_NAMESPACE + prefix, token: -1 });
    }
    return { attributes: [...added, ...this.#makeDistinct(named)], namespace, hidden };
  }

  leave(hidden: HiddenPrefixes): void {
    for (const [prefix, namespace] of hidden) this.#prefixes.set(prefix, namespace);
  }

  #makeDistinct(attributes: Attribute[]): Attribute[] {
    if (attributes.length < 2) return attributes;
    const names = new UniqueNames();
    return attributes.map(({ name, value, token }) => {
      if (isDeclaration(name)) return { name, value, token };
      const prefix = prefixOf(name);
      if (prefix === '') return { name: names.claim(name), value, token };
      const local = names.claim(name.slice(prefix.length + 1), `${this.#prefixes.get(prefix)} `);
      return { name: `${prefix}:${local}`, value, token };
    });
  }
}
