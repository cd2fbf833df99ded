import { limitExceeded, LIMITS, MB } from '../../base/limits.ts';
import { Unreadable } from '../../base/unreadable.ts';
import { grouped, shorten } from '../../base/wording.ts';
import type { DraftNode } from '../../oboxml/draft.ts';
import type { InputOptions } from '../input.ts';

/** Something of the source that the module lacks. */
export interface Loss {
  readonly rule: 'not-imported' | 'question-not-imported';
  readonly message: string;
  /** What it befell here, where one message covers many places. */
  readonly subject?: string;
}

/** The type of a node that stands for a loss, and is written as a comment. */
export const MARK = 'Import.Loss';

export function isMark(node: DraftNode): boolean {
  return node.type === MARK;
}

/** Obojobo refuses a request of over 2 MB, which leaves as much again for the text. */
export const IMAGE_ROOM = MB;

/** ".docx" or ".qti.zip", but not the ".2" of "Unit 1.2". */
const EXTENSIONS = /(?<=.)(?:\.[a-z][a-z\d]{1,7}){1,2}$/i;

/** What all the readers of one import share. */
export class ImportState {
  /** The file's name as a title, for a source that has none. */
  readonly name: string;
  readonly losses: Loss[] = [];
  readonly onProgress: InputOptions['onProgress'];
  /** How much more the `data:` addresses of images may take up. */
  imageRoom: number;
  #cells = 0;
  #repeated = 0;

  constructor({ name, imageRoom = IMAGE_ROOM, onProgress }: InputOptions = {}) {
    const stem = name?.replace(/^.*[/\\]/, '').replace(EXTENSIONS, '');
    this.name = stem?.replaceAll('_', ' ').trim() || 'Imported module';
    this.imageRoom = imageRoom;
    this.onProgress = onProgress;
  }

  /**
   * Records a loss, and gives the mark to put in its place, among any node's children. Losses with
   * the same message share one warning, which lists their subjects.
   */
  lose(message: string, subject?: string): DraftNode {
    return this.#record({ rule: 'not-imported', message, subject });
  }

  /** The same for a question, counted from 1, which always has a warning of its own. */
  leaveOut(number: number, firstWords: string, reason: string): DraftNode {
    const words = firstWords.replaceAll(/\s+/g, ' ').trim();
    const name = `Question ${grouped(number)}${words && `, "${shorten(words, 60)}",`}`;
    const message = `${name} was left out: ${reason}.`;
    return this.#record({ rule: 'question-not-imported', message });
  }

  /** Counts a table's cells before they are made, since spans and short rows multiply them. */
  spendCells(count: number): void {
    this.#cells += count;
    if (this.#cells > LIMITS.xmlElements) throw new Unreadable(limitExceeded('xmlElements'));
  }

  /** The same for text that the source holds once and the module many times. */
  spendRepeated(length: number): void {
    this.#repeated += length;
    if (this.#repeated > LIMITS.xmlSize) throw new Unreadable(limitExceeded('xmlSize'));
  }

  #record(loss: Loss): DraftNode {
    return { id: null, type: MARK, content: { index: this.losses.push(loss) - 1 }, children: [] };
  }
}
