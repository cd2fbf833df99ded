import { button } from '../../compile/testing/documents.ts';
import { asIs, inSolution, lesson, quiz, rule } from './markup.ts';

const trigger = (type, action = '<action type="nav:open"/>') =>
  `<triggers><trigger ${type}><actions>${action}</actions></trigger></triggers>`;
const acting = (action) => lesson(trigger('type="onMount"', action));
const goTo = (id) => lesson(button('nav:goto', `<value ${id}/>`), quiz());
const starting = (id) =>
  lesson('', quiz({ first: button('assessment:startAttempt', `<value ${id}/>`) }));
const startingAt = (start) => lesson('').replace('<Module', `<Module ${start}`);
const focusing = (flags) =>
  acting(`<action type="focus:component"><value id="top" ${flags}/></action>`);

const NEXT = '<action type="nav:next"/>';
const twoPages = ([first, second]) =>
  lesson(first).replace('</Content>', `<Page><hr/>${second}</Page></Content>`);
const onEnter = (action) => trigger('type="onNavEnter"', action);
const onExit = (action) => trigger('type="onNavExit"', action);
const BACK = '<action type="nav:goto"><value id="one"/></action>';

export const TRIGGER_CASES = [
  rule('navigation-loop', twoPages, [onExit(`⟦${NEXT}⟧`), ''], [onExit(BACK), onExit(NEXT)]),
  rule(
    'navigation-loop',
    twoPages,
    [onEnter(`⟦${NEXT}⟧`), onEnter(BACK)],
    [onEnter(NEXT), onEnter(NEXT)],
  ),
  rule(
    'duplicate-id',
    (id) => lesson(inSolution(`<Page><hr ${id}/></Page>`)),
    '⟦id="top"⟧',
    'id="a"',
    {
      severity: 'info',
      fix: 'Change it to "top-2"',
    },
  ),
  rule(
    'duplicate-id',
    (id) => lesson(inSolution(`<Page><hr ${id}/></Page>`)),
    '⟦id="one"⟧',
    'id="a"',
    {
      fix: 'Change it to "one-2"',
    },
  ),
  rule('duplicate-id', lesson, '<hr ⟦id="one"⟧/>', '<hr id="One"/>', {
    fix: 'Change it to "one-2"',
  }),
  rule('missing-target', starting, '⟦id="quizz"⟧', 'id="quiz"', { fix: 'Change it to "quiz"' }),
  rule('missing-target', startingAt, '⟦start="nowhere"⟧', 'start="one"', { severity: 'warning' }),
  // A fragment cannot know its targets.
  {
    rule: 'missing-target',
    fires: goTo('⟦id="away"⟧'),
    misses: button('nav:goto', '<value id="away"/>'),
  },
  rule('wrong-target', goTo, '⟦id="top"⟧', 'id="quiz"'),
  rule(
    'wrong-target',
    (id) => lesson(button('assessment:endAttempt', `<value ${id}/>`), quiz()),
    '⟦id="one"⟧',
    'id="quiz"',
    {
      fix: 'Change it to "quiz"',
    },
  ),
  rule(
    'unknown-trigger',
    (type) => `<ActionButton label="A">${trigger(type)}</ActionButton>`,
    '⟦type="onclick"⟧',
    'type="onClick"',
    {
      fix: 'Change it to "onClick"',
    },
  ),
  rule(
    'trigger-never-fires',
    (type) => lesson(trigger(type)),
    '⟦type="onClick"⟧',
    'type="onNavEnter"',
  ),
  rule(
    'trigger-never-fires',
    (type) => quiz({ first: trigger(type) }),
    '⟦type="onNavEnter"⟧',
    'type="onMount"',
  ),
  rule('unknown-action', acting, '<action ⟦type="next"⟧/>', '<action type="nav:next"/>', {
    fix: 'Change it to "nav:next"',
  }),
  rule(
    'missing-action-value',
    acting,
    '⟦<action type="nav:goto" id="one"/>⟧',
    '<action type="nav:goto"><value id="one"/></action>',
    {
      fix: 'Move it to <value id="…"/>',
    },
  ),
  rule(
    'missing-action-value',
    acting,
    '⟦<action type="viewer:alert">⟧<value title="T"/></action>',
    '<action type="viewer:scrollToTop"/>',
    {
      fix: 'Add message',
    },
  ),
  rule('false-is-true', focusing, '⟦fade="false"⟧', 'animateScroll="false"', {
    fix: 'Remove fade',
  }),
  rule('false-is-true', goTo, 'id="one" ⟦ignoreLock="false"⟧', 'id="one" ignoreLock="true"', {
    fix: 'Write ignoreLock=""',
  }),
  rule('button-does-nothing', asIs, '⟦<ActionButton label="A"/>⟧', button('nav:prev'), {
    fix: 'Make it go to the next page',
  }),
  rule(
    'nav-never-unlocked',
    acting,
    '⟦<action type="nav:lock"/>⟧<action type="nav:lock"/>',
    '<action type="nav:lock"/><action type="nav:unlock"/>',
  ),
];
