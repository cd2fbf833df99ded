import {
  choice,
  edx,
  EDX_CHOICES,
  QUESTION,
  START_BUTTON,
} from '../../compile/testing/documents.ts';
import { asIs, lesson, quiz, rule, scorePage } from './markup.ts';

const UNITS = '<units><textGroup><t/></textGroup></units>';
const NUMERIC_CHOICE = '<NumericChoice score="100"><NumericAnswer answer="1"/></NumericChoice>';
const asking = (tags) => `${tags}${choice(0)}</MCAssessment></Question>`;
const answer = (attributes) => `<NumericAnswer ${attributes}/>`;
const badAnswer = (fires, misses, fix) =>
  rule('bad-numeric-answer', asIs, `⟦${answer(fires)}⟧`, answer(misses), { fix });
const bank = (attributes) =>
  `<QuestionBank ${attributes}>${QUESTION}<QuestionBank>${QUESTION}${QUESTION}</QuestionBank></QuestionBank>`;
const marked = (xml, tag) => xml.replace(tag, `⟦${tag}⟧`);
const scored = (ranges, rubric) =>
  quiz({
    scores: `<scoreActions>${ranges.map((range) => scorePage(range)).join('')}</scoreActions>`,
    rubric,
  });
const gap = (name, fires, misses, more) => ({
  rule: name,
  fires: marked(fires, '<scoreActions>'),
  misses,
  ...more,
});
const graded = (attributes) => quiz({ rubric: `<rubric ${attributes}/>` });
const modded = (mods) => quiz({ rubric: `<rubric type="attempt"><mods>${mods}</mods></rubric>` });
const MOD = '<mod attemptCondition="1" reward="1"/>';
const PASS_FAIL = '<rubric type="pass-fail" failedResult="no-score"/>';
const TAG = '<Assessment id="quiz" attempts="3">';
const WITHOUT_RETRY = { scores: `<scoreActions>${scorePage('[0,100]', '')}</scoreActions>` };

export const ASSESSMENT_CASES = [
  rule(
    'no-correct-choice',
    asking,
    '<Question><p/>⟦<MCAssessment>⟧',
    '<Question type="Survey"><p/><MCAssessment>',
  ),
  rule(
    'no-correct-choice',
    (choices) => edx(`<label>Q</label>${choices}`),
    marked(EDX_CHOICES.replace('true', 'false'), '<choicegroup>'),
    EDX_CHOICES,
  ),
  rule(
    'several-correct-choices',
    (tag) => `${tag}${choice(100)}${choice(100)}</MCAssessment>`,
    '⟦<MCAssessment>⟧',
    '<MCAssessment responseType="pick-all">',
    {
      fix: 'Tell learners that several are correct',
    },
  ),
  rule(
    'partial-score',
    asIs,
    marked(choice(50), 'score="50"'),
    NUMERIC_CHOICE.replace('100', '50'),
  ),
  rule(
    'missing-units',
    (start) => `${start}${NUMERIC_CHOICE}</NumericAssessment>`,
    '⟦<NumericAssessment>⟧',
    `<NumericAssessment>${UNITS}`,
    { fix: 'Add <units>' },
  ),
  badAnswer('answer="4 kg"', 'answer="1/3" type="other" start="x"'),
  badAnswer('answer="1,000"', 'answer="1000"', 'Remove the commas'),
  badAnswer(
    'requirement="range" start="2" end="1"',
    'requirement="range" start="1" end="1"',
    'Swap start and end',
  ),
  badAnswer(
    'requirement="margin" answer="0" margin="1" type="percent"',
    'requirement="margin" answer="1" margin="1" type="percent"',
    'Use type="absolute"',
  ),
  rule('choose-too-many', bank, '⟦choose="3"⟧', 'choose="2"', { fix: 'Change it to "2"' }),
  rule(
    'bank-outside-assessment',
    (attributes) => `<Page>${bank(attributes)}</Page>`,
    '⟦choose="9"⟧ select="random"',
    'choose="all" select="sequential"',
    {
      fix: 'Remove choose and select',
    },
  ),
  {
    rule: 'no-start-button',
    fires: marked(lesson('', quiz({ first: '' })), TAG),
    misses: lesson(START_BUTTON, quiz({ first: '' })),
    fix: 'Add a "Start" button',
  },
  {
    rule: 'no-retry-button',
    fires: marked(lesson('', quiz(WITHOUT_RETRY)), TAG),
    misses: lesson('', quiz({ ...WITHOUT_RETRY, tag: TAG.replace('3', '1') })),
    fix: 'Add a "Try again" button',
  },
  {
    rule: 'bad-range',
    fires: marked(scored(['0-100']), 'for="0-100"'),
    misses: scored(['[ 0, 100.0 ]']),
    fix: 'Change it to "[0,100]"',
  },
  rule(
    'bad-range',
    (condition) => modded(`<mod ${condition} reward="1"/>`),
    '⟦attemptCondition="[3,1]"⟧',
    'attemptCondition="[1,3]"',
    { fix: 'Change it to "[1,3]"' },
  ),
  gap('score-actions-gap', scored(['[0,50)', '(50,100]']), scored(['[0,50)', '[50,100]']), {
    says: 'score of 50.',
    fix: 'Make the ranges meet',
  }),
  gap('score-actions-gap', scored(['100'], PASS_FAIL), scored(['100', 'no-score'], PASS_FAIL), {
    says: 'no-score',
    fix: 'Add a page for those scores',
  }),
  {
    rule: 'score-actions-gap',
    fires: marked(quiz({ scores: '' }), TAG),
    misses: quiz(),
    fix: 'Add a page for those scores',
  },
  gap(
    'score-actions-fraction-gap',
    scored(['[0,69]', '[70,100]']),
    scored(['[0,69]', '[70,100]'], PASS_FAIL),
    { says: '(69,70)', fix: 'Make the ranges meet' },
  ),
  {
    rule: 'score-action-unreachable',
    fires: marked(scored(['[0,100]', '100']), '<scoreAction for="100">'),
    misses: scored(['100', '[0,100]']),
  },
  rule('bad-rubric-value', graded, '⟦type="passfail"⟧', 'type="pass-fail" passedType="any"', {
    fix: 'Change it to "pass-fail"',
  }),
  rule('bad-rubric-value', graded, '⟦passedResult="no-score"⟧', 'failedResult="no-score"'),
  rule(
    'bad-rubric-value',
    (reward) => modded(`<mod attemptCondition="1" ${reward}/>`),
    '⟦reward="101"⟧',
    'reward="-100"',
  ),
  rule('mod-ignored', modded, '⟦<mod reward="1"/>⟧', MOD, { fix: 'Add attemptCondition' }),
  rule(
    'mod-ignored',
    (condition) => modded(`<mod ${condition} reward="1"/>`),
    '⟦attemptCondition="4"⟧',
    'attemptCondition="$last_attempt"',
  ),
  rule('mod-ignored', modded, `${MOD.repeat(20)}⟦${MOD}⟧`, MOD.repeat(20)),
];
