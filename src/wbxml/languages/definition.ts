/**
 * Words with consecutive tokens. A word such as `0x05` gives the token of the next one, and a token
 * that is listed again takes the later word.
 */
type TokenWords = string;

/** The same as pairs, for text that holds white space or is not ours. */
type TokenList = TokenWords | readonly (readonly [token: number, text: string])[];

export interface PageDefinition {
  /** The XML namespace that the page's tags stand for. */
  readonly namespace?: string;
  /** Element names. Among words, `Name|Other` adds a spelling that encoders accept. */
  readonly tags?: TokenList;
  /** More spellings that encoders accept. */
  readonly tagAliases?: TokenList;
  /** Attribute starts: `name`, or `name=prefix` when the token also starts the value. */
  readonly attributes?: TokenList;
  /** Pieces of attribute values. */
  readonly values?: TokenList;
}

export type Pages = Readonly<Record<number, PageDefinition>>;

/**
 * What elements may hold, as names between spaces. `*` is any element, and `#text` is text. An
 * element that has no row holds only text.
 */
export type Contents = readonly (readonly [parents: string, children: string])[];

/** What identifies a language. */
export interface LanguageInfo {
  readonly id: string;
  readonly title: string;
  /** The number in the header, if the language has one. */
  readonly publicId?: number;
  /** The public id of its DOCTYPE. */
  readonly formalId?: string;
  readonly mime?: string;
}

/** A language as data. What it does with opaque data and extensions is in its `LanguageRules`. */
export interface LanguageDefinition extends LanguageInfo {
  readonly otherFormalId?: string;
  readonly otherMime?: string;
  readonly dtd?: string;
  /** The names that its root element can have. */
  readonly roots: readonly string[];
  /** An `xmlns` on the root that tells this version from a newer one with the same root. */
  readonly rootNamespace?: string;
  /** Its turn when a language is guessed from tokens, from 1. Without one it is never guessed. */
  readonly guessRank?: number;
  /** This only helps to find damage: a whole document is never held to it. */
  readonly contents?: Contents;
  /** A child of the root whose text tells this version from others, where there is no header. */
  readonly versionMark?: { readonly element: string; readonly text: string };
  readonly pages: Pages;
  /** The text that each number after EXT_T_0 stands for. */
  readonly extensionValues?: TokenList;
}

/** The tokens of a list with their text, in the order given. */
export function listTokens(list: TokenList = ''): Exclude<TokenList, TokenWords> {
  if (typeof list !== 'string') return list;
  const entries: [number, string][] = [];
  let token = 0;
  for (const word of list.match(/\S+/g) ?? []) {
    if (/^0x[0-9A-F]+$/.test(word)) token = Number(word);
    else entries.push([token++, word]);
  }
  return entries;
}
