// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { button, moduleOf, multipleChoice, on, pageOf } from '../testing/markup.ts';
import { show } from '../../app/preview/testing/render.tsx';

const threePages = (middle) =>
  moduleOf(`<Page id="a"/><Page id="b">${middle}</Page><Page id="c"><p id="note"/></Page>`).replace(
    '<Module',
    '<Module start="b"',
  );

test.each([
  [[], 'Page 2'],
  [['nav:next'], 'Page 3'],
  [['nav:next', 'nav:next'], 'Page 3'],
  [['nav:prev'], 'Page 1'],
  [['nav:goto id="c"'], 'Page 3'],
  [['nav:goto id="note"'], 'Page 3'],
  [['nav:goto id="nowhere"'], 'Page 1'],
  [['nav:lock', 'nav:next'], 'Page 2'],
  [['nav:lock', 'nav:unlock', 'nav:next'], 'Page 3'],
  [['nav:lock', 'nav:goto id="c"'], 'Page 3'],
  [['nav:lock', 'nav:goto id="c" ignoreLock="false"'], 'Page 3'],
  [['nav:lock', 'nav:goto id="c" ignoreLock=""'], 'Page 2'],
  [['nav:close'], undefined],
  [['nav:toggle'], undefined],
  [['nav:close', 'nav:open', 'no:such'], 'Page 2'],
])('after %j the menu marks %s', (actions, place) => {
  const preview = show(threePages(button('Go', ...actions)));
  preview.press('Go');
  expect(preview.place()).toBe(place);
});

test('a lock disables the menu, Back and Next', () => {
  const preview = show(threePages(button('Go', 'nav:lock')));
  expect(preview.texts('.pager button:enabled')).toEqual(['Back Page 1', 'Next Page 3']);
  preview.press('Go');
  expect(preview.all(':is(nav, .pager) button:enabled')).toEqual([]);
});

test('the menu lists the headings and questions of the current page', () => {
  const questions = multipleChoice('?', ['a'], 'title="Named"') + multipleChoice('?', ['a']);
  const preview = show(pageOf(`<h1>First</h1><h2>Two</h2><h3>Three</h3><h1>One</h1>${questions}`));
  expect(preview.texts('nav button')).toEqual(['Page 1', 'Two', 'One', 'Named', 'Question 2']);
});

test('triggers fire in order as pages come and go', () => {
  const page = (name) => {
    const types = ['onNavEnter', 'onNavExit', 'onMount', 'onUnmount'];
    const alerts = types.map((type) => [type, [`viewer:alert message="${name} ${type}"`]]);
    return `<Page>${on(Object.fromEntries(alerts))}</Page>`;
  };
  const preview = show(moduleOf(page('a') + page('b')));
  const messages = () => {
    const seen = [];
    for (; preview.dialog(); preview.press('OK')) seen.push(preview.texts('[role=dialog] p')[0]);
    return seen;
  };
  expect(messages()).toEqual(['a onMount', 'a onNavEnter']);
  preview.press('Next');
  expect(messages()).toEqual(['a onNavExit', 'b onNavEnter', 'a onUnmount', 'b onMount']);
  preview.update({ cursorPath: ['children', 0, 'children', 0] });
  expect([preview.place(), messages()]).toEqual(['Page 1', []]);
});

test.each(['onNavEnter', 'onNavExit', 'onMount', 'onUnmount'])(
  'a loop of %s is stopped',
  (type) => {
    const there = type === 'onNavExit' || type === 'onUnmount' ? ['a', 'b'] : ['b', 'a'];
    const actions = (id) => (type === 'onNavExit' ? ['nav:next'] : [`nav:goto id="${id}"`]);
    const [a, b] = there.map((id) => on({ [type]: actions(id) }));
    const preview = show(moduleOf(`<Page id="a">${a}</Page><Page id="b">${b}</Page>`));
    if (!preview.dialog()) preview.press('Next');
    expect(preview.dialog()).toContain('run in a loop');
  },
);

test('an endless round of attempts is stopped', () => {
  const start = ['assessment:startAttempt id="q"'];
  const triggers = {
    onMount: start,
    onStartAttempt: ['assessment:endAttempt id="q"'],
    onEndAttempt: start,
  };
  expect(show(`<Assessment id="q">${on(triggers)}</Assessment>`).dialog()).toContain('loop');
});

test('only a click opens a window, and only on the web', () => {
  const open = vi.spyOn(window, 'open').mockReturnValue(null);
  const link = 'nav:openExternalLink url="https://example.org/"';
  const bad = button('Bad', 'nav:openExternalLink url="javascript:f()"');
  const preview = show(pageOf(on({ onMount: [link] }) + button('Good', link) + bad));
  expect(preview.dialog()).toContain('wants to open a link');
  preview.press('Close', 'Bad');
  expect(preview.dialog()).toContain('cannot be opened');
  expect(open).not.toHaveBeenCalled();
  preview.press('OK', 'Good');
  expect(open).toHaveBeenCalledExactlyOnceWith(
    'https://example.org/',
    '_blank',
    'noopener,noreferrer',
  );
});

test('a page can put the focus on one of its components as it appears', () => {
  const focus = on({ onMount: ['focus:component id="x" fade="true"'] });
  const preview = show(moduleOf(`<Page/><Page>${focus}<p>Rest</p><p id="x">This</p></Page>`));
  preview.press('Next');
  expect(document.activeElement.textContent).toBe('This');
  expect(preview.texts('[data-stands-out]')).toEqual(['This']);
});

test('an assessment action without an assessment says so', () => {
  const preview = show(pageOf(button('Go', 'assessment:startAttempt id="quizz"')));
  preview.press('Go');
  expect(preview.dialog()).toContain('No assessment has the id "quizz"');
});
