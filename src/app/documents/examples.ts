import welcome from './examples/welcome.xml?raw';
import { isNumbered, STAND_IN_NAMES, titleOf } from './module-name.ts';

interface Example {
  readonly name: string;
  readonly about: string;
  load(): Promise<{ default: string }>;
}

/** A first visit needs this one at once. The others load when they are chosen. */
export const WELCOME = { name: 'Welcome', source: welcome };

export const EXAMPLES: readonly Example[] = [
  { name: WELCOME.name, about: 'a first look', load: () => Promise.resolve({ default: welcome }) },
  {
    name: 'Minimal module',
    about: 'the least there can be',
    load: () => import('./examples/minimal.xml?raw'),
  },
  { name: 'Tour', about: 'every component', load: () => import('./examples/tour.xml?raw') },
  {
    name: 'Lesson',
    about: 'with a graded assessment',
    load: () => import('./examples/lesson.xml?raw'),
  },
  {
    name: 'edX import',
    about: 'questions from edX',
    load: () => import('./examples/edx.xml?raw'),
  },
];

/** Whether a module has both the name and the title of an example. */
export async function isExample(name: string, title: string): Promise<boolean> {
  const example = EXAMPLES.find((each) => isNumbered(name, each.name));
  return example !== undefined && titleOf((await example.load()).default) === title;
}

export const BLANK_MODULE = `<ObojoboDraftDoc>
  <Module title="${STAND_IN_NAMES.blank}">
    <Content>
      <Page title="First page">
        <p>Write here, or choose from the Insert menu.</p>
      </Page>
    </Content>
  </Module>
</ObojoboDraftDoc>
`;
