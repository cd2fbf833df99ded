import { button, edx, QUESTION } from '../../compile/testing/documents.ts';
import { asIs, inSolution, marked, quiz, rule } from './markup.ts';

const SPACE = { fix: 'Add a space after it' };
const labelled = (label) => button('nav:next').replace('label="Go"', label);
const onQuestion = (attribute) => QUESTION.replace('<Question', `$& ${attribute}`);
const inText = (xml) => `<p>A ${xml}.</p>`;
const edxChoices = (first) =>
  edx(
    `<label>Q</label><choicegroup>${first}</choice><choice correct="false">No</choice></choicegroup>`,
  );
const RIGHT = '<choice correct="true">';
const ITEMS = '<textGroup><t>a</t></textGroup>';

export const EDITOR_CASES = [
  rule(
    'editor-crash',
    (tag) => `${tag}<hr/></Excerpt>`,
    '⟦<Excerpt>⟧',
    '<Excerpt citation="" bodyStyle="callout-try-it">',
    { fix: 'Add citation' },
  ),
  rule('editor-crash', asIs, `⟦<List>⟧${ITEMS}</List>`, '<ul><li>a</li></ul>', {
    fix: 'Add <listStyles>',
  }),
  rule('editor-crash', asIs, '<HTML ⟦html="true"⟧/>', '<HTML html="007"/>', SPACE),
  rule('editor-crash', labelled, '⟦label="2"⟧', 'label="2 "', SPACE),
  rule('editor-crash', labelled, '⟦label="false"⟧', 'label="False"', {
    ...SPACE,
    severity: 'error',
  }),
  rule(
    'editor-crash',
    edxChoices,
    `⟦${RIGHT}⟧ 4 <choicehint>Yes</choicehint>`,
    `${RIGHT}<b>4</b>`,
    { fix: 'Put it in a <span>' },
  ),
  rule('editor-crash', asIs, '⟦<Page/>⟧', '<Page title="1"><hr/></Page>', {
    fix: 'Add a paragraph',
  }),
  rule('editor-crash', (xml) => quiz({ questions: QUESTION + xml }), '⟦<QuestionBank/>⟧', '', {
    fix: 'Remove it',
  }),
  {
    rule: 'editor-crash',
    fires: inSolution(`<Page>${marked(QUESTION, '<Question>')}</Page>`),
    misses: `<Excerpt citation="">${QUESTION}</Excerpt>`,
  },
  rule('editor-loses', onQuestion, '⟦title="Tides"⟧', 'id="tides"'),
  rule('bad-attribute-value', onQuestion, '⟦correctLabels="10"⟧', '', SPACE),
  rule('editor-loses', inText, '<latex ⟦alt="x"⟧>x</latex>', '<latex>x</latex>'),
  rule('editor-loses', inText, '⟦<em>⟧x</em>', '<monospace>x</monospace>', {
    fix: 'Change it to <i>',
  }),
  rule(
    'inline-tag-crash',
    inText,
    '⟦<span style="color: teal;">⟧x</span>',
    '<color text="teal">x</color>',
    { fix: 'Change it to <color>' },
  ),
  rule('inline-tag-crash', inText, '⟦<span style="float:left">⟧x</span>', 'x', {
    fix: 'Remove style',
  }),
  rule('inline-tag-crash', inText, '⟦<source>⟧x</source>', '<q>x</q>'),
];
