import type { ComponentName } from '../component-types.ts';
import type { SnippetName } from './snippet-names.ts';
import { block } from './template.ts';

/** What a snippet needs to know of the place where it goes. */
export interface Surroundings {
  readonly isGraded: boolean;
  /** The question around it takes a number, and not a choice. */
  readonly isNumeric: boolean;
  readonly makeId: (stem: string) => string;
}

export interface Snippet {
  /** The tag for which completion offers it, unless the bare element serves better there. */
  readonly element?: string;
  readonly component: ComponentName;
  /** It adds to a question that is there. In a numeric one, it is this component. */
  readonly inQuestion?: { readonly numeric?: ComponentName };
  readonly help: string;
  readonly template: (surroundings: Surroundings) => string;
}

const paragraph = (text: string): string => `<p>«${text}»</p>`;

function choice(score: number, answer: string, reason?: string): string {
  const children = [`<MCAnswer>${paragraph(answer)}</MCAnswer>`];
  if (reason) children.push(`<MCFeedback>${paragraph(reason)}</MCFeedback>`);
  return block(`MCChoice score="${score}"`, ...children);
}

function choiceQuestion(responseType: string, ...choices: string[]): string {
  const inputs = block(`MCAssessment responseType="${responseType}"`, ...choices);
  return block('Question', paragraph('Your question'), inputs);
}

const PICK_ONE = choiceQuestion(
  'pick-one',
  choice(100, 'The right answer'),
  choice(0, 'A wrong answer', 'Why it is wrong'),
);

const TRUE_OR_FALSE = block(
  'Question',
  paragraph('Your statement'),
  block(
    'MCAssessment responseType="pick-one" shuffle="false"',
    block('MCChoice score="«100»"', '<MCAnswer><p>True</p></MCAnswer>'),
    block('MCChoice score="«0»"', '<MCAnswer><p>False</p></MCAnswer>'),
  ),
);

function anotherChoice({ isNumeric }: Surroundings): string {
  if (!isNumeric) return choice(0, 'Your other answer');
  return block('NumericChoice score="0"', '<NumericAnswer requirement="exact" answer="«24»"/>');
}

function feedback({ isNumeric }: Surroundings): string {
  const name = isNumeric ? 'NumericFeedback' : 'MCFeedback';
  return `<${name}>${paragraph('Your feedback')}</${name}>`;
}

const SOLUTION = block('solution', block('Page', paragraph('How to work it out')));

const TWO_RIGHT_CHOICES = [
  choice(100, 'A right answer'),
  choice(100, 'Another right answer'),
  choice(0, 'A wrong answer'),
];

const NUMERIC = block(
  'Question',
  paragraph('Your question'),
  block(
    'NumericAssessment',
    block('NumericChoice score="100"', '<NumericAnswer requirement="exact" answer="«42»"/>'),
    '<units><textGroup><t>«units»</t></textGroup></units>',
  ),
);

const SURVEY = block(
  'Question type="survey"',
  paragraph('Your question'),
  block(
    'MCAssessment responseType="pick-one" shuffle="false"',
    choice(0, 'One opinion'),
    choice(0, 'Another opinion'),
  ),
);

function button(label: string, assessmentId: string): string {
  const action = block('action type="assessment:startAttempt"', `<value id="${assessmentId}"/>`);
  const trigger = block('trigger type="onClick"', block('actions', action));
  return block(`ActionButton label="${label}"`, block('triggers', trigger));
}

function scorePage(scores: string, ...content: string[]): string {
  return block(`scoreAction for="${scores}"`, block('Page', ...content));
}

function assessment({ makeId }: Surroundings): string {
  const id = makeId('quiz');
  const attemptsLeft = '<p>Attempts left: {{assessment:attemptsRemaining}}</p>';
  return block(
    `Assessment id="${id}" title="«Quiz»" attempts="«3»" review="always"`,
    block('Page', paragraph('Start when you are ready.'), button('Start the quiz', id)),
    block('QuestionBank', PICK_ONE),
    block(
      'scoreActions',
      scorePage('[0,«70»)', paragraph('Not quite.'), attemptsLeft, button('Retake the quiz', id)),
      scorePage('[«70»,100]', paragraph('Well done.')),
    ),
  );
}

function page({ makeId }: Surroundings, content = paragraph('Your text')): string {
  return block(
    `Page id="${makeId('page')}" title="«Page title»"`,
    '<h1>«Page title»</h1>',
    content,
  );
}

function module(firstPage: string, ...assessments: string[]): string {
  return block('Module title="«Module title»"', block('Content', firstPage), ...assessments);
}

function question(help: string, template: string): Snippet {
  return { element: 'Question', component: 'Question', help, template: () => template };
}

export const SNIPPETS: Record<SnippetName, Snippet> = {
  Page: {
    element: 'Page',
    component: 'Page',
    help: 'A page with a heading and a paragraph.',
    template: page,
  },
  'Multiple-choice question': question('The learner picks the one right choice.', PICK_ONE),
  'True/false question': question(
    'The learner judges a statement. The right verdict scores 100.',
    TRUE_OR_FALSE,
  ),
  'Pick-any question': question(
    'Several choices are right, and the learner picks any one of them.',
    choiceQuestion('pick-one-multiple-correct', ...TWO_RIGHT_CHOICES),
  ),
  'Pick-all question': question(
    'The learner ticks every right choice.',
    choiceQuestion('pick-all', ...TWO_RIGHT_CHOICES),
  ),
  'Numeric question': question('The learner types a number.', NUMERIC),
  'Survey question': question('It asks for an opinion, and is not scored.', SURVEY),
  'Another choice': {
    element: 'MCChoice',
    component: 'MCChoice',
    inQuestion: { numeric: 'NumericChoice' },
    help: 'One more choice. It is wrong until you give it the score 100.',
    template: anotherChoice,
  },
  Feedback: {
    element: 'MCFeedback',
    component: 'MCFeedback',
    inQuestion: { numeric: 'NumericFeedback' },
    help: 'What a learner is told after giving this answer.',
    template: feedback,
  },
  Solution: {
    element: 'solution',
    component: 'Page',
    inQuestion: {},
    help: 'An explanation that a learner can open after answering.',
    template: () => SOLUTION,
  },
  'Question bank': {
    element: 'QuestionBank',
    component: 'QuestionBank',
    help: 'A group of questions. In an assessment, each attempt draws some of them.',
    template: ({ isGraded }) =>
      block(isGraded ? 'QuestionBank choose="«1»" select="random"' : 'QuestionBank', PICK_ONE),
  },
  Assessment: {
    element: 'Assessment',
    component: 'Assessment',
    help: 'A graded quiz, with its start button, a question, and pages for passing and failing.',
    template: assessment,
  },
  List: {
    component: 'List',
    help: 'A list with bullets. Write ol for ul to number it.',
    template: () => block('ul', '<li>«Your first item»</li>', '<li>«Your second item»</li>'),
  },
  Table: {
    element: 'table',
    component: 'Table',
    help: 'A table with a header row.',
    template: () =>
      block(
        'table',
        '<tr><th>«Your first column»</th><th>«Your second column»</th></tr>',
        '<tr><td>«Your first cell»</td><td>«Your second cell»</td></tr>',
      ),
  },
  Figure: {
    element: 'figure',
    component: 'Figure',
    help: 'An image with a description and a caption.',
    template: () =>
      block(
        'figure',
        '<img src="«https://example.com/image.png»" alt="«What the image shows»" size="medium"/>',
        '<figcaption>«Your caption»</figcaption>',
      ),
  },
  Video: {
    component: 'YouTube',
    help: 'A YouTube video. Paste its address, and a quick fix takes the id from it.',
    template: () => '<YouTube videoId="«The id of the video»"/>',
  },
  Equation: {
    element: 'MathEquation',
    component: 'MathEquation',
    help: 'A formula on a line of its own, written in LaTeX.',
    template: () => '<MathEquation latex="«a^2 + b^2 = c^2»" alt="«The formula in words»"/>',
  },
  Module: {
    element: 'Module',
    component: 'Module',
    help: 'A new module with its first page.',
    template: (surroundings) => module(page(surroundings)),
  },
};

/** A whole document around a snippet, for when there is nothing to put it in. */
export function newDocument(name: SnippetName, makeId: Surroundings['makeId']): string {
  const surroundings = { isGraded: false, isNumeric: false, makeId };
  const { component, template } =
    SNIPPETS[SNIPPETS[name].inQuestion ? 'Multiple-choice question' : name];
  let content = module(page(surroundings, template(surroundings)));
  if (component === 'Assessment') content = module(page(surroundings), template(surroundings));
  if (component === 'Module' || component === 'Page') content = module(page(surroundings));
  return block('ObojoboDraftDoc', content);
}
