// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from 'vitest';
import { assessment, courseOf, learner } from '../testing/learner.ts';
import { multipleChoice, numeric } from '../testing/markup.ts';
import { browserStore } from './browser-store.ts';

const COURSE = courseOf(
  assessment('quiz', [multipleChoice('Which?', ['right', 'wrong']), numeric('answer="2"')]),
);
const openTab = () => learner(COURSE, { progress: browserStore('first') });

test('a tab that only follows another does not undo what that one has saved since', async () => {
  const working = openTab();
  await working.begin();
  const answered = working.answer([[0], '2']);
  // It reads before the answers are saved, and has its own first chance to save after.
  openTab();
  await answered;
  expect(openTab().running()).toEqual(['Which? 0', 'How far? 2']);
});

test.each(['storage', 'pageshow'])('on %s, a tab learns of what another saved', (type) => {
  const [here, there] = [browserStore(type), browserStore(type)];
  const listener = vi.fn();
  onTestFinished(here.watch(listener));
  here.save('mine');
  dispatchEvent(new Event(type));
  expect(listener).not.toHaveBeenCalled();
  there.save('theirs');
  dispatchEvent(new Event(type));
  expect(listener).toHaveBeenCalledOnce();
});
