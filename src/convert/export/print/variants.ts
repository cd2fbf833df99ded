// A variant's number decides all that chance does online, so that a copy and its key agree.
import { scramble, seededRandom } from '../../../base/chance.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import { flagOf } from '../../../oboxml/model/attributes.ts';
import { childrenNamed } from '../../../oboxml/model/nodes.ts';
import { type Draw, drawQuestions, shuffled } from '../../../oboxml/scoring/draw.ts';

/** Variants 1 to 20 are one learner's attempts in turn, 21 to 40 the next one's, and so on. */
const SERIES = 20;

/** Drawn as attempts are, so that a bank that is `sequential` or `random-unseen` moves on. */
export function questionsIn(
  bank: DraftNode,
  variant: number,
  position: number,
): readonly DraftNode[] {
  const place = variant - 1 + SERIES;
  const random = seededRandom(scramble(Math.floor(place / SERIES)) + position);
  const draws: Draw[] = [];
  while (draws.length <= place % SERIES) draws.push(drawQuestions(bank, draws, random));
  return draws.at(-1)?.questions ?? [];
}

export function choicesIn(inputs: DraftNode, variant: number, number: number): DraftNode[] {
  const choices = childrenNamed(inputs, 'MCChoice');
  if (!flagOf(inputs, 'shuffle')) return choices;
  return shuffled(choices, seededRandom(scramble(variant) + number));
}
