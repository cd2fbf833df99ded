// A variant's number decides all that chance does online, so that a copy and its key agree.
import { scramble, seededRandom } from '../../../base/chance.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import { flagOf } from '../../../oboxml/model/attributes.ts';
import { childrenNamed } from '../../../oboxml/model/nodes.ts';
import { type Draw, drawQuestions, type Random, shuffled } from '../../../oboxml/scoring/draw.ts';

/** Variants 1 to 20 are one learner's attempts in turn, 21 to 40 the next one's, and so on. */
const SERIES = 20;
const MOST_DRAWS = 12;

/** Drawn as attempts are, so that a bank that is `sequential` or `random-unseen` moves on. */
export function questionsIn(
  bank: DraftNode,
  variant: number,
  position: number,
): readonly DraftNode[] {
  const place = variant - 1 + SERIES;
  const random = seededRandom(scramble(Math.floor(place / SERIES)) + position);
  const draws: Draw[] = [];
  while (draws.length <= place % SERIES) draws.push(nextDraw(bank, draws, random));
  return draws.at(-1)?.questions ?? [];
}

/** Where chance repeats the last draw, it is asked again. */
function nextDraw(bank: DraftNode, earlier: readonly Draw[], random: Random): Draw {
  const last = earlier.at(-1)?.questions ?? [];
  for (let count = 1; ; count++) {
    const draw = drawQuestions(bank, earlier, random);
    const isNew = draw.questions.some((question, index) => question !== last[index]);
    if (isNew || count === MOST_DRAWS) return draw;
  }
}

/**
 * Of four choices, each has another letter in each of variants 1 to 4, again in 5 to 8, and so on.
 * So neighbours with different variants cannot copy a letter.
 */
export function choicesIn(inputs: DraftNode, variant: number, number: number): DraftNode[] {
  const choices = childrenNamed(inputs, 'MCChoice');
  if (!flagOf(inputs, 'shuffle')) return choices;
  const place = variant - 1 + choices.length;
  const random = seededRandom(scramble(Math.floor(place / choices.length)) + number);
  const order = shuffled(choices, random);
  const turn = shuffled([...choices.keys()], random)[place % choices.length];
  return [...order.slice(turn), ...order.slice(0, turn)];
}
