// @vitest-environment jsdom
import { Scorm12API } from 'scorm-again/scorm12';
import { expect, onTestFinished, test } from 'vitest';
import { assessment, courseOf, learner, PASS_AT_70 } from '../testing/learner.ts';
import { multipleChoice } from '../testing/markup.ts';
import { connectToLms } from './lms.ts';

const QUESTIONS = ['A?', 'B?', 'C?'].map((prompt) => multipleChoice(prompt, ['right', 'wrong']));
const COURSE = courseOf(assessment('quiz', QUESTIONS, '', PASS_AT_70));
const [RIGHT, WRONG] = [[0], [1]];

function windowWith(properties = {}) {
  const made = Object.assign(new EventTarget(), { opener: null }, properties);
  made.parent ??= made;
  return made;
}

/** scorm-again, with a record of each call. A call that it answers with an error fails the test. */
function lmsWith(cmi = {}) {
  const lms = new Scorm12API({ logLevel: 5 });
  lms.loadFromJSON({ cmi });
  const calls = [];
  const errors = [];
  const API = {};
  for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
    API[name] = (...values) => {
      const answer = lms[name](...values);
      calls.push(name);
      if (lms.LMSGetLastError() !== '0') errors.push([name, ...values]);
      return answer;
    };
  }
  onTestFinished(() => expect(errors).toEqual([]));
  const record = () => [lms.cmi.core.score.raw, lms.cmi.core.lesson_status];
  return { API, calls, record, cmi: lms.cmi };
}

function launch({ API }, source = COURSE) {
  const frame = windowWith({ parent: windowWith({ API }) });
  return { frame, ...learner(source, connectToLms(frame, 'first')) };
}

test('scores and statuses are reported and committed at once, and the session is finished', async () => {
  const lms = lmsWith();
  const me = launch(lms);
  await me.next();
  expect(lms.record()).toEqual(['', 'incomplete']);
  await me.attempt([RIGHT, RIGHT, WRONG]);
  expect([...lms.record(), lms.calls.at(-1)]).toEqual(['66.67', 'failed', 'LMSCommit']);
  await me.attempt([RIGHT, RIGHT, RIGHT]);
  await me.attempt([]);
  expect(lms.record()).toEqual(['100', 'passed']);
  expect(me.saves).not.toContain(false);

  me.frame.dispatchEvent(new Event('pagehide'));
  expect([lms.calls.at(-1), lms.cmi.core.toJSON().exit]).toEqual(['LMSFinish', 'suspend']);
});

test('a relaunch resumes, and another learner starts afresh', async () => {
  const lms = lmsWith();
  const first = launch(lms);
  await first.attempt([RIGHT]);
  await first.begin();
  await first.answer([WRONG]);

  const again = launch(lmsWith({ suspend_data: lms.cmi.suspend_data }));
  expect([again.scores(), again.running()]).toEqual([first.scores(), first.running()]);
  expect(launch(lmsWith()).session.getState().attempts).toEqual([]);
  expect(localStorage).toHaveLength(0);
});

test('what the LMS has is never lowered, even if the progress is lost', async () => {
  const lms = lmsWith({ core: { lesson_status: 'passed', score: { raw: '90' } } });
  await launch(lms).attempt([RIGHT]);
  expect(lms.record()).toEqual(['90', 'passed']);
});

const refuse = () => 'false';
function crash() {
  throw new Error('No network');
}

test.each([refuse, crash])(
  'a failed commit is told, and made up for by the next: %o',
  async (fail) => {
    const lms = lmsWith();
    const me = launch(lms);
    const { LMSCommit } = lms.API;
    lms.API.LMSCommit = fail;
    await me.attempt([RIGHT]);
    expect(me.saves.at(-1)).toBe(false);
    lms.API.LMSCommit = LMSCommit;
    await me.begin();
    expect([me.saves.at(-1), ...lms.record()]).toEqual([true, '33.33', 'failed']);
  },
);

test.each([{ LMSGetValue: crash }, { LMSGetValue: () => '', LMSGetLastError: () => '101' }])(
  'progress that could not be read is not written over: %o',
  async (failing) => {
    const lms = lmsWith({ suspend_data: 'earlier' });
    const me = launch({ API: { ...lms.API, ...failing } });
    await me.attempt([RIGHT]);
    expect([lms.cmi.suspend_data, me.saves.at(-1)]).toEqual(['earlier', false]);
    expect(lms.record()).toEqual(['33.33', 'failed']);
  },
);

const ofAnotherSite = (parent) =>
  Object.defineProperty(windowWith({ parent }), 'API', {
    get() {
      throw new DOMException('Blocked', 'SecurityError');
    },
  });

test.each([
  ['two frames up', (lms) => windowWith({ parent: windowWith({ parent: lms }) })],
  ['above a frame of another site', (lms) => windowWith({ parent: ofAnotherSite(lms) })],
  ['in the opener', (lms) => windowWith({ opener: lms })],
  [
    'above the opener of the top window',
    (lms) => windowWith({ parent: windowWith({ opener: windowWith({ parent: lms }) }) }),
  ],
])('the API is found %s', (_where, arrange) => {
  const { API, calls } = lmsWith();
  connectToLms(arrange(windowWith({ API })), 'first');
  expect(calls).toEqual(['LMSInitialize', 'LMSGetValue']);
});

test('without an LMS it plays, and says that nothing is recorded', async () => {
  const host = connectToLms(windowWith(), 'first');
  const me = learner(COURSE, host);
  await me.attempt([RIGHT, RIGHT, RIGHT]);
  expect([me.scores(), me.saves.at(-1)]).toEqual([[100], false]);
  expect(host.progress.warning).toContain('nothing is recorded');
});
