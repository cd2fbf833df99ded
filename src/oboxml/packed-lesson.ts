// What an exported page carries for its player: the exporter writes it, and the player reads it.
import { crc32 } from '../base/crc32.ts';
import type { DraftNode } from './draft.ts';
import type { Formula, Typeset } from './typeset.ts';

/** The id of the element that holds it, as JSON. */
export const LESSON_ID = 'draftwire-lesson';

export interface PackedLesson {
  readonly draft: DraftNode;
  readonly edition: string;
  /** By `formulaKey`. */
  readonly formulas: Readonly<Record<string, Typeset>>;
  readonly isScorm: boolean;
}

export function formulaKey({ latex, isDisplay }: Formula): string {
  return `${isDisplay ? 'display' : 'inline'} ${latex}`;
}

/** Names one version of a module's text. A learner's progress is kept under it. */
export function editionOf(source: string): string {
  const bytes = new TextEncoder().encode(source);
  return `${crc32(bytes).toString(36)}-${bytes.length.toString(36)}`;
}
