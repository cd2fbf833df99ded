import {
  choice,
  edx,
  EDX_CHOICES,
  QUESTION,
  START_BUTTON,
} from '../../compile/testing/documents.ts';
import { asIs, asked, lesson, marked, quiz, rule, scorePage } from './markup.ts';

const UNITS = '<units><textGroup><t/></textGroup></units>';
const NUMERIC_CHOICE = '<NumericChoice score="100"><NumericAnswer answer="1"/></NumericChoice>';
const asking = (tags) => `${tags}${choice(0)}${choice(0, 'Or')}</MCAssessment></Question>`;
const answer = (attributes) => `<NumericAnswer ${attributes}/>`;
const badAnswer = (fires, misses, fix) =>
  rule('bad-numeric-answer', asIs, `⟦${answer(fires)}⟧`, answer(misses), { fix });
const bank = (attributes) =>
  `<QuestionBank ${attributes}>${QUESTION}<QuestionBank>${QUESTION}${asked('Why?')}</QuestionBank></QuestionBank>`;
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
const modded = (mods) => quiz({ rubric: `<rubric type="pass-fail"><mods>${mods}</mods></rubric>` });
const MOD = '<mod attemptCondition="1" reward="1"/>';
const PASS_FAIL = '<rubric type="pass-fail" failedResult="no-score"/>';
const TAG = '<Assessment id="quiz" attempts="3" review="never">';
const WITHOUT_RETRY = { scores: `<scoreActions>${scorePage('[0,100]', '')}</scoreActions>` };

const tagged = (tag) => quiz({ tag });
const percent = (value, margin) =>
  `requirement="margin" type="percent" answer="${value}" margin="${margin}"`;
const thirds = (rubric) =>
  scored(['[0,66]', '[67,100]'], rubric).replace(QUESTION, ['A', 'B', 'C'].map(asked).join(''));

export const ASSESSMENT_CASES = [
  rule(
    'no-correct-choice',
    asking,
    '<Question><p/>⟦<MCAssessment>⟧',
    '<Question type="Survey"><p/><MCAssessment>',
  ),
  rule(
    'no-correct-choice',
    (choices) =>
      edx(
        `<label>Q</label>${choices.replace('</choice>', '</choice><choice correct="false">No</choice>')}`,
      ),
    marked(EDX_CHOICES.replace('true', 'false'), '<choicegroup>'),
    EDX_CHOICES,
  ),
  rule(
    'several-correct-choices',
    (tag) => `${tag}${choice(100)}${choice(100, 'Or')}</MCAssessment>`,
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
    graded,
    'type="pass-fail" ⟦failedResult=""⟧',
    'type="attempt" failedResult=""',
    { fix: 'Remove failedResult' },
  ),
  rule(
    'bad-rubric-value',
    (rubric) => quiz({ rubric }),
    '⟦<rubric passingAttemptScore="60"/>⟧',
    PASS_FAIL,
    { fix: 'Add type' },
  ),
  rule(
    'editor-loses',
    (tag) => quiz({ rubric: `${tag}<mods>${MOD}</mods></rubric>` }),
    '⟦<rubric type="attempt" failedResult="">⟧',
    '<rubric type="pass-fail">',
    { severity: 'warning', fix: 'Make it pass-fail, with a pass mark of 0' },
  ),
  rule(
    'bad-range',
    (range) => scored([range]).replace('for="[0,100] "', '⟦$&⟧'),
    '[0,100] ',
    '[0,100 ]',
    { fix: 'Change it to "[0,100]"' },
  ),
  gap('score-actions-fraction-gap', thirds(''), thirds(PASS_FAIL), {
    severity: 'error',
    says: '2 right out of 3',
    fix: 'Make the ranges meet',
  }),
  rule('answers-sent', tagged, '⟦<Assessment attempts="2">⟧', '<Assessment review="Always">', {
    fix: 'Write review="never"',
  }),
  rule('answers-sent', tagged, '<Assessment attempts="1" ⟦review="NEVER"⟧>', TAG, {
    severity: 'info',
    fix: 'Write review="never"',
  }),
  rule(
    'answers-sent',
    tagged,
    '<Assessment ⟦review="no-attempts-remaining"⟧>',
    '<Assessment attempts="2" review="no-attempts-remaining">',
    { fix: 'Write review="never"' },
  ),
  rule('score-not-read', asIs, marked(choice('1e2'), 'score="1e2"'), choice(100), {
    fix: 'Change it to "100"',
  }),
  rule('score-not-read', asIs, marked(choice('0.0'), 'score="0.0"'), choice(0), {
    severity: 'info',
    fix: 'Change it to "0"',
  }),
  rule(
    'score-not-read',
    (tag) => quiz({ questions: QUESTION.replace('<MCChoice score="0">', tag) }),
    '⟦<MCChoice>⟧',
    '<MCChoice score="0">',
    { says: 'average', fix: 'Add score' },
  ),
  badAnswer('answer="3/2048"', 'answer="3/512"', 'Write it as a decimal'),
  badAnswer('answer="[0,*]"', 'answer="[0,*)"'),
  badAnswer(percent(8, -2), percent(8, 2), 'Remove the minus sign'),
  badAnswer(percent(8, '2,5'), percent(8, '2.5%'), 'Write it as a decimal'),
  { ...badAnswer(percent(8, ''), percent(8, 0)), severity: 'warning' },
  rule('lost-tolerance', asIs, `⟦${answer(percent('9.1e-31', 2))}⟧`, answer(percent('9.1e-3', 2)), {
    fix: 'Use an absolute margin',
  }),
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
