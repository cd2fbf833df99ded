/**
 * What an element is for. A `style` stands inside text, and `text` holds some. In `verbatim` text,
 * as in `verbatim-style`, a tag is seldom meant as one. `structure` holds elements.
 */
export type Role = 'style' | 'verbatim-style' | 'text' | 'verbatim' | 'structure';

/** What the reader knows of a language. It matters only for finding what broken text was meant to say. */
export interface Vocabulary {
  /** Undefined for a name that the language lacks. */
  roleOf(name: string): Role | undefined;
  /** False only where it is certain that `parent` was meant to end before `child`. */
  canHold(parent: string, child: string): boolean;
}

export const NO_VOCABULARY: Vocabulary = { roleOf: () => undefined, canHold: () => true };

export function isStyle(role: Role | undefined): boolean {
  return role === 'style' || role === 'verbatim-style';
}

export function isVerbatim(role: Role | undefined): boolean {
  return role === 'verbatim' || role === 'verbatim-style';
}

export function isTextual(role: Role | undefined): boolean {
  return role !== undefined && role !== 'structure';
}

/** Authors leave these open out of HTML habit. */
export const VOID_IN_HTML: ReadonlySet<string> = new Set(['br', 'hr', 'img']);
