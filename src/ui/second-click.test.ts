// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { guardSecondClicks } from './second-click.ts';

const CONTROLS = `<button id="bin"></button><button id="next-bin"></button>
  <button id="zoom" data-repeats></button><label id="choice"><input id="box" type="checkbox"></label>
  <p id="text"></p><div class="cm-search"><button id="find"></button></div>`;

test.each([
  ['bin', 'bin', ['bin']],
  ['bin', 'next-bin', ['bin']],
  ['bin', 'choice', ['bin']],
  ['text', 'zoom', ['text']],
  ['zoom', 'zoom', ['zoom', 'zoom']],
  ['find', 'find', ['find', 'find']],
  ['box', 'box', ['box', 'box']],
  ['bin', 'text', ['bin']],
  ['text', 'text', ['text', 'text']],
])('of a double click on %s and then %s, these arrive: %j', (first, second, expected) => {
  const root = document.createElement('div');
  root.innerHTML = CONTROLS;
  const arrived = [];
  guardSecondClicks(root);
  root.addEventListener('click', ({ target }) => arrived.push(target.id));
  [first, second].forEach((id, index) => {
    const click = new MouseEvent('click', { bubbles: true, cancelable: true, detail: index + 1 });
    root.querySelector(`#${id}`).dispatchEvent(click);
  });
  expect(arrived).toEqual(expected);
});

test('keys, scripts, single clicks however quick, a third click and a tap elsewhere all arrive', () => {
  const root = document.createElement('div');
  root.innerHTML = CONTROLS;
  const arrived = [];
  guardSecondClicks(root);
  root.addEventListener('click', ({ detail }) => arrived.push(detail));
  for (const detail of [0, 0, 1, 1, 2, 3]) {
    root.firstChild.dispatchEvent(new MouseEvent('click', { bubbles: true, detail }));
  }
  root.firstChild.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 2, screenY: 40 }));
  expect(arrived).toEqual([0, 0, 1, 1, 3, 2]);
});
