import { COMPONENT_NAMES } from '../component-types.ts';
import {
  ADDRESS,
  type AttributeTable,
  BOOLEAN,
  idOf,
  optional,
  required,
  TEXT,
  toAttributes,
} from './define.ts';
import type { ActionSchema, AttributeSchema, TriggerSchema } from './types.ts';

const PLACES = { firesOn: ['Page', 'Assessment'], placesOnly: true } as const;

export const TRIGGERS: ReadonlyMap<string, TriggerSchema> = new Map(
  Object.entries<TriggerSchema>({
    onClick: { help: 'When the button is pressed.', firesOn: ['ActionButton'] },
    onNavEnter: { help: 'When the learner arrives here.', ...PLACES },
    onNavExit: { help: 'When the learner leaves.', ...PLACES },
    onStartAttempt: { help: 'When an attempt begins.', firesOn: ['Assessment'] },
    onEndAttempt: { help: 'When an attempt has been scored.', firesOn: ['Assessment'] },
    onMount: { help: 'When the component comes on screen.', firesOn: COMPONENT_NAMES },
    onUnmount: { help: 'When the component is taken off screen.', firesOn: COMPONENT_NAMES },
  }),
);

function action(help: string, value?: AttributeTable): ActionSchema {
  return { help, value: toAttributes(value) };
}

function flag(help: string, fallback = 'false'): AttributeSchema {
  return { ...optional(BOOLEAN, help, fallback), falseIsTrue: true };
}

const ASSESSMENT = { id: required(idOf('assessment'), 'The id of the assessment.') };

export const ACTIONS: ReadonlyMap<string, ActionSchema> = new Map(
  Object.entries({
    'nav:goto': action('Goes to a page or an assessment.', {
      id: required(idOf('place'), 'The id of the page or assessment.'),
      ignoreLock: flag('Goes there even while navigation is locked.', 'true'),
    }),
    'nav:next': action('Goes one page forward.'),
    'nav:prev': action('Goes one page back.'),
    'nav:lock': action('Stops the learner from changing page, until `nav:unlock`.'),
    'nav:unlock': action('Lets the learner change page again.'),
    'nav:open': action('Shows the menu.'),
    'nav:close': action('Hides the menu.'),
    'nav:toggle': action('Shows the menu if it is hidden, and hides it otherwise.'),
    'nav:openExternalLink': action('Opens a web page in a new window.', {
      url: required(ADDRESS, 'The address to open.'),
    }),
    'assessment:startAttempt': action('Starts an attempt at an assessment.', ASSESSMENT),
    'assessment:endAttempt': action('Hands in the attempt that is under way.', ASSESSMENT),
    'viewer:alert': action('Shows a message in a dialog.', {
      message: required(TEXT, 'What the dialog says.'),
      title: optional(TEXT, 'The dialog’s heading.'),
    }),
    'viewer:scrollToTop': action('Scrolls to the top of the page.', {
      animateScroll: flag('Glides instead of jumping.'),
    }),
    'focus:component': action('Draws attention to a component of the current page.', {
      id: required(idOf('component'), 'The id of the component.'),
      fade: flag('Dims everything else.'),
      animateScroll: optional(BOOLEAN, 'Glides instead of jumping.', 'false'),
      preventScroll: flag('Leaves the page where it is.'),
    }),
  }),
);
