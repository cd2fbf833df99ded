import type { Range } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { quote } from '../../base/wording.ts';
import { makeTag } from '../language.ts';
import type { Language, Tag } from '../language.ts';
import { BUILT_IN, NO_LANGUAGE, languageByFormalId } from '../registry.ts';
import { isGlobalCode } from '../tokens.ts';
import { localNameOf } from '../xml-names.ts';

/** `uri:AirSync:` and `airsync` are the same namespace. */
function simplify(namespace: string): string {
  return namespace.toLowerCase().replace(/^uri:|:$/g, '');
}

const pagesByNamespace = new WeakMap<Language, Map<string, number>>();

export function pageOfNamespace(language: Language, namespace: string): number | undefined {
  let pages = pagesByNamespace.get(language);
  if (!pages) {
    pages = listNamespaces(language);
    pagesByNamespace.set(language, pages);
  }
  return pages.get(namespace) ?? pages.get(simplify(namespace));
}

/** The exact spelling and the lowest page win. */
function listNamespaces({ definition }: Language): Map<string, number> {
  const pages = new Map<string, number>();
  for (const spell of [String, simplify]) {
    for (const [page, { namespace }] of Object.entries(definition.pages)) {
      if (namespace && !pages.has(spell(namespace))) pages.set(spell(namespace), Number(page));
    }
  }
  return pages;
}

/** The tag for a name: on `page` if that is given and has it, else on the parent's or the lowest. */
export function findTag(
  language: Language,
  name: string,
  page: number | undefined,
  parentPage: number,
): Tag | undefined {
  const onPage = page === undefined ? undefined : language.tagOnPage(name, page);
  return onPage ?? language.findTag(name, parentPage) ?? numericTag(name);
}

/** The token that a name such as `tag-0E-3C` spells. */
export function numericTag(name: string): Tag | undefined {
  const [, page, digits] = /^tag-([\dA-F]{2})-([0-3][\dA-F])$/.exec(name) ?? [];
  const token = parseInt(digits ?? '0', 16);
  return page && !isGlobalCode(token)
    ? { ...makeTag(name, parseInt(page, 16), token), isKnown: false }
    : undefined;
}

/** Says that no page has a name, and what may have been meant. */
export function describeUnknown(language: Language, name: string): string {
  const similar = nearest(name, language.tagNames);
  return `${quote(name)} is on no page (${language.title}).${similar ? ` Did you mean ${similar}?` : ''}`;
}

/** Like `nearest`, but short names are near too many: for those only the case may differ. */
export function nearName(name: string, names: readonly string[]): string | undefined {
  const similar = nearest(name, names);
  return name.length > 4 || similar?.toLowerCase() === name.toLowerCase() ? similar : undefined;
}

/** For a root of no language: says so if it is nearly one, and its first child is of that language. */
export function describeNearRoot({ name, firstChild }: RootClues): string | undefined {
  for (const language of BUILT_IN) {
    const similar = nearName(localNameOf(name), language.definition.roots);
    if (!similar || (firstChild && !language.findTag(localNameOf(firstChild), 0))) continue;
    return `No language has the root ${quote(name)}, so all names are written as literals. Did you mean ${similar} (${language.title})?`;
  }
  return undefined;
}

/** What the start of an input says about its language. */
export interface RootClues {
  readonly formalId?: string;
  readonly namespace?: string;
  /** With its prefix, if it has one. */
  readonly name: string;
  readonly firstChild?: string;
  /** Of the root's start tag, in XML. */
  readonly range?: Range;
}

/** Goes by the DOCTYPE, then the root's namespace, then its name. The newest version wins. */
export function languageOfRoot({ formalId, namespace = '', name }: RootClues): Language {
  const localName = localNameOf(name);
  const hasRoot = ({ definition, hasNamespaces }: Language): boolean =>
    definition.roots.includes(hasNamespaces ? localName : name);
  const owners = BUILT_IN.filter(
    (language) =>
      language.definition.rootNamespace === namespace ||
      pageOfNamespace(language, namespace) !== undefined,
  );
  return (
    languageByFormalId(formalId) ??
    owners.find(hasRoot) ??
    owners[0] ??
    BUILT_IN.find(hasRoot) ??
    NO_LANGUAGE
  );
}
