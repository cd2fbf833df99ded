import type { Header, LanguageOrigin } from '../document.ts';
import type { Language } from '../language.ts';
import {
  BUILT_IN,
  NO_LANGUAGE,
  languageByFormalId,
  languageByMime,
  languageByPublicId,
} from '../registry.ts';
import { Code, Kind, TAG_BITS } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';
import { findRoot } from './structure.ts';

const rankOf = (language: Language): number => language.definition.guessRank ?? 0;
const GUESSES = BUILT_IN.filter(rankOf).sort((a, b) => rankOf(a) - rankOf(b));

export interface Detection {
  readonly language: Language;
  readonly origin: LanguageOrigin;
}

/** What the caller says about the language. */
export interface LanguageHints {
  readonly language?: Language;
  readonly mime?: string;
}

/** Takes the first that answers. A guess looks at the tokens before `until`. */
export function detectLanguage(
  header: Header,
  tokens: TokenIndex,
  hints: LanguageHints,
  until: number,
): Detection {
  if (hints.language) return { language: hints.language, origin: 'chosen' };
  const declared = languageByPublicId(header.publicId) ?? languageByFormalId(header.formalId);
  if (declared) return { language: declared, origin: 'declared' };
  const hinted = languageByMime(hints.mime);
  if (hinted) return { language: hinted, origin: 'mime' };
  const guessed = guessLanguage(tokens, until);
  return guessed
    ? { language: guessed, origin: 'guessed' }
    : { language: NO_LANGUAGE, origin: 'none' };
}

function guessLanguage(tokens: TokenIndex, until: number): Language | undefined {
  const root = findRoot(tokens);
  let best: Language | undefined;
  let fewest = Infinity;
  for (const language of GUESSES) {
    if (!hasRootOf(language, tokens, root)) continue;
    const unknown = countUnknown(language, tokens, until, fewest);
    if (unknown === 0) return language;
    if (unknown < fewest) [best, fewest] = [language, unknown];
  }
  return best;
}

/** Whether the tag at `root` is one that documents of the language start with. */
export function hasRootOf(language: Language, tokens: TokenIndex, root: number): boolean {
  if (root < 0) return false;
  const tag = language.tagAt(tokens.tagPage[root] ?? 0, (tokens.code[root] ?? 0) & TAG_BITS);
  return language.definition.roots.includes(tag.name);
}

function countUnknown(
  language: Language,
  tokens: TokenIndex,
  until: number,
  enough: number,
): number {
  let unknown = 0;
  for (let token = 0; token < until && unknown < enough; token++) {
    const kind = tokens.kind[token];
    const code = tokens.code[token] ?? 0;
    if ((code & TAG_BITS) === Code.Literal) continue;
    if (kind === Kind.Tag) {
      if (!language.tagAt(tokens.tagPage[token] ?? 0, code & TAG_BITS).isKnown) unknown++;
    } else if (kind === Kind.AttributeStart || kind === Kind.AttributeValue) {
      if (!language.attributeAt(tokens.attributePage[token] ?? 0, code).isKnown) unknown++;
    }
  }
  return unknown;
}
