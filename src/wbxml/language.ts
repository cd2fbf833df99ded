import { listTokens } from './languages/definition.ts';
import type { LanguageDefinition } from './languages/definition.ts';
import { numericName } from './notation.ts';
import type { LanguageRules } from './rules/rules.ts';
import { Code, isTagToken } from './tokens.ts';
import { toXmlName } from './xml-names.ts';

/** An element's name with its token, which is `Code.Literal` if the name is in the string table. */
export interface Tag {
  readonly name: string;
  /** The name, changed if XML would not allow it. */
  readonly xmlName: string;
  readonly page: number;
  readonly token: number;
  readonly namespace: string | undefined;
  /** False if the language lacks the token and the name is numeric. */
  readonly isKnown: boolean;
}

/** An attribute start (a name and the first text of its value) or a value token (only text). */
export interface AttributeToken {
  readonly name: string;
  readonly text: string;
  readonly page: number;
  readonly token: number;
  readonly isKnown: boolean;
}

export function makeTag(
  name: string,
  page = 0,
  token: number = Code.Literal,
  namespace?: string,
): Tag {
  return { name, xmlName: toXmlName(name), page, token, namespace, isKnown: true };
}

const TAGS_ON_A_PAGE = 64;
const ONLY_TEXT = new Set(['#text']);

function append<Item>(map: Map<string, Item[]>, key: string, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** A language's tokens by number and by name. Lists by name are in the order of their pages. */
class Tables {
  /** One flat array, since decoding looks up every tag in it. */
  readonly tags = Array<Tag | undefined>(256 * TAGS_ON_A_PAGE);
  readonly attributes: AttributeToken[][] = [];
  readonly tagsByName = new Map<string, Tag[]>();
  readonly tagsByAlias = new Map<string, Tag[]>();
  readonly startsByName = new Map<string, AttributeToken[]>();
  readonly values: AttributeToken[] = [];
  readonly extensionValues: Map<number, string>;
  readonly contents = new Map<string, Set<string>>();

  constructor(definition: LanguageDefinition) {
    this.extensionValues = new Map(listTokens(definition.extensionValues));
    for (const [parents, children] of definition.contents ?? []) {
      const allowed = new Set(children.match(/\S+/g));
      for (const parent of parents.match(/\S+/g) ?? []) this.contents.set(parent, allowed);
    }
    for (const [key, page] of Object.entries(definition.pages)) {
      this.#addTags(Number(key), page);
      for (const [token, word] of listTokens(page.attributes)) {
        const [name = '', ...prefix] = word.split('=');
        const start = { name, text: prefix.join('='), page: Number(key), token, isKnown: true };
        (this.attributes[start.page] ??= [])[token] = start;
        append(this.startsByName, name, start);
      }
      for (const [token, text] of listTokens(page.values)) {
        const value = { name: '', text, page: Number(key), token, isKnown: true };
        (this.attributes[value.page] ??= [])[token] = value;
        this.values.push(value);
      }
    }
  }

  #addTags(page: number, { tags, tagAliases, namespace }: LanguageDefinition['pages'][0]): void {
    const spellings = (word: string): string[] =>
      typeof tags === 'string' ? word.split('|') : [word];
    const byToken = new Map<number, Tag>();
    for (const [token, word] of new Map(listTokens(tags))) {
      // Callers' pages may give a name a token that no tag can have. It is written as a literal.
      const isUsable = isTagToken(token);
      const tag = makeTag(
        spellings(word)[0] ?? '',
        page,
        isUsable ? token : Code.Literal,
        namespace,
      );
      if (isUsable) this.tags[page * TAGS_ON_A_PAGE + token] = tag;
      byToken.set(token, tag);
      append(this.tagsByName, tag.name, tag);
    }
    for (const [token, word] of [...listTokens(tags), ...listTokens(tagAliases)]) {
      const tag = byToken.get(token);
      for (const alias of spellings(word)) {
        if (tag && alias !== tag.name) append(this.tagsByAlias, alias, tag);
      }
    }
  }
}

export const CUSTOM_ID = 'custom';

/** A vocabulary and its rules, of which `id` and `title` are public. Its tables are built when they are first needed. */
export class Language {
  readonly id: string;
  readonly title: string;
  /** @internal */
  readonly definition: LanguageDefinition;
  /** @internal */
  readonly rules: LanguageRules;
  /** @internal Whether its pages stand for XML namespaces, so that no `xmlns` is stored. */
  readonly hasNamespaces: boolean;
  /** @internal */
  readonly hasAttributes: boolean;
  #built: Tables | undefined;

  /** @internal */
  constructor(definition: LanguageDefinition, rules: LanguageRules = {}) {
    this.id = definition.id;
    this.title = definition.title;
    this.definition = definition;
    this.rules = rules;
    this.hasNamespaces = Object.values(definition.pages).some((page) => page.namespace);
    this.hasAttributes = Object.values(definition.pages).some((page) => page.attributes?.length);
  }

  get #tables(): Tables {
    return (this.#built ??= new Tables(this.definition));
  }

  /** @internal Whether it is made from a caller's code pages. */
  get isCustom(): boolean {
    return this.id === CUSTOM_ID;
  }

  /** @internal */
  namespaceOf(page: number): string | undefined {
    return this.definition.pages[page]?.namespace;
  }

  /** @internal Any token has a tag: one that the language lacks gets a numeric name. */
  tagAt(page: number, token: number): Tag {
    return this.#tables.tags[page * TAGS_ON_A_PAGE + token] ?? this.#addUnknownTag(page, token);
  }

  #addUnknownTag(page: number, token: number): Tag {
    const name = numericName('tag', page, token);
    const tag = { ...makeTag(name, page, token, this.namespaceOf(page)), isKnown: false };
    this.#tables.tags[page * TAGS_ON_A_PAGE + token] = tag;
    return tag;
  }

  /** @internal The same for attribute starts (below 0x80) and value tokens. */
  attributeAt(page: number, token: number): AttributeToken {
    const tokens = (this.#tables.attributes[page] ??= []);
    return (tokens[token] ??= {
      name: token < 0x80 ? numericName('attr', page, token) : '',
      text: token < 0x80 ? '' : numericName('value', page, token),
      page,
      token,
      isKnown: false,
    });
  }

  /** @internal The tag with this name or alias on one page. */
  tagOnPage(name: string, page: number): Tag | undefined {
    const isOnPage = (tag: Tag): boolean => tag.page === page;
    const { tagsByName, tagsByAlias } = this.#tables;
    return tagsByName.get(name)?.find(isOnPage) ?? tagsByAlias.get(name)?.find(isOnPage);
  }

  /** @internal The tag with this name or alias on `preferredPage`, else on the lowest page that has it. */
  findTag(name: string, preferredPage: number): Tag | undefined {
    const { tagsByName, tagsByAlias } = this.#tables;
    const preferred = this.tagOnPage(name, preferredPage);
    return preferred ?? tagsByName.get(name)?.[0] ?? tagsByAlias.get(name)?.[0];
  }

  /** @internal What an element may hold, as in `Contents`, if that is known. */
  contentOf({ name, isKnown }: Tag): ReadonlySet<string> | undefined {
    const { contents } = this.#tables;
    return isKnown && contents.size > 0 ? (contents.get(name) ?? ONLY_TEXT) : undefined;
  }

  /** @internal */
  get tagNames(): string[] {
    return [...this.#tables.tagsByName.keys()];
  }

  /** @internal */
  get attributeNames(): string[] {
    return [...this.#tables.startsByName.keys()];
  }

  /** @internal */
  attributeStarts(name: string): readonly AttributeToken[] {
    return this.#tables.startsByName.get(name) ?? [];
  }

  /** @internal */
  get attributeValues(): readonly AttributeToken[] {
    return this.#tables.values;
  }

  /** @internal */
  get extensionValues(): ReadonlyMap<number, string> {
    return this.#tables.extensionValues;
  }
}
