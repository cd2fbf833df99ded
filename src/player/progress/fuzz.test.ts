import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaledFuzzOptions } from '../../testing/fuzz.ts';
import { assessment, courseOf, learner, memoryStore, PASS_AT_70 } from '../testing/learner.ts';
import { multipleChoice, numeric } from '../testing/markup.ts';
import { writeProgress } from './format.ts';

const QUESTIONS = [multipleChoice('?', ['right', 'wrong']), numeric('answer="2"')];
const COURSE = courseOf(
  assessment('a', QUESTIONS, 'attempts="2"', PASS_AT_70),
  assessment('b', QUESTIONS),
);

const position = fc.integer({ min: -1, max: 30 });
const response = fc.oneof(fc.constant(null), fc.string(), fc.array(position));
const attempt = fc.record(
  {
    of: fc.integer({ min: -1, max: 2 }),
    score: fc.integer({ min: 0, max: 101 }),
    responses: fc.array(response),
  },
  { requiredKeys: ['of'] },
);
const progress = fc.record({
  edition: fc.constantFrom('first', 'second'),
  seed: fc.integer(),
  place: position,
  seen: fc.string(),
  attempts: fc.array(attempt),
  practice: fc.array(fc.record({ at: position, response })),
});

test('whatever progress is found, the lesson opens at a place and can be saved again', async () => {
  const property = fc.asyncProperty(progress, async (found) => {
    const me = learner(COURSE, { progress: memoryStore(writeProgress(found, Infinity).text) });
    await me.next();
    expect([me.session.getState().place !== undefined, me.saves.at(-1)]).toEqual([true, true]);
  });
  await fc.assert(property, scaledFuzzOptions(0.25));
});
