import type { Header, LanguageOrigin } from '../document.ts';
import type { Language } from '../language.ts';
import {
  BUILT_IN,
  NO_LANGUAGE,
  languageByFormalId,
  languageByMime,
  languageByPublicId,
} from '../registry.ts';
import { Code, TAG_BITS } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';
import { UNKNOWN, findMisfits, isUnknown } from './misfits.ts';
import { isWhole, scanAll } from './scan.ts';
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
  const fitting = GUESSES.filter((language) => hasRootOf(language, tokens, root));
  const knowsAll = fitting.find((language) => countUnknown(language, tokens, until, 1) === 0);
  if (knowsAll || fitting.length < 2) return knowsAll ?? fitting[0];

  // What follows a fault is noise, so it only breaks ties.
  const sound = Math.min(...fitting.map((language) => soundUntil(language, tokens, until)));
  const scores = fitting.map((language) => ({
    language,
    early: countUnknown(language, tokens, sound),
    all: countUnknown(language, tokens, until),
  }));
  return scores.sort((a, b) => a.early - b.early || a.all - b.all)[0]?.language;
}

/** The first token that no version of the language would have, if it knows all before that. */
function soundUntil(language: Language, tokens: TokenIndex, until: number): number {
  const [first] = findMisfits(language, tokens);
  return first && first.lacks !== UNKNOWN ? Math.min(first.token, until) : until;
}

/** The ids of the languages in which these bytes are a whole body without a header, best first. */
export function headerlessLanguages(bytes: Uint8Array): string[] {
  if (bytes.at(-1) !== Code.End) return [];
  const scan = scanAll(bytes, { isHeaderless: true, isFragment: true });
  if (!isWhole(scan)) return [];
  const { tokens } = scan;
  const hasRoot = (language: Language): number =>
    Number(hasRootOf(language, tokens, findRoot(tokens)));
  return GUESSES.filter((language) => countUnknown(language, tokens, tokens.count, 1) === 0)
    .sort((a, b) => hasRoot(b) - hasRoot(a))
    .map(({ id }) => id);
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
  enough = Infinity,
): number {
  let unknown = 0;
  for (let token = 0; token < until && unknown < enough; token++) {
    if (isUnknown(language, tokens, token)) unknown++;
  }
  return unknown;
}
