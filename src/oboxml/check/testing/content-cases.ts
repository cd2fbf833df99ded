import { button, choice, QUESTION } from '../../compile/testing/documents.ts';
import { asIs, inSolution, lesson, quiz, rule } from './markup.ts';

const GROUP = '<textGroup><t>a</t></textGroup>';
const TABLE = '<tr><td>a</td></tr></table>';
const CHOICES = `${choice(100)}${choice(0)}</MCAssessment>`;
const inQuestion = (xml) => `<Question>${xml}</Question>`;
const inFirstPage = (xml) =>
  lesson(button('assessment:startAttempt', '<value id="quiz"/>'), quiz({ first: xml }));

export const CONTENT_CASES = [
  rule('unknown-element', asIs, `⟦<Txt>⟧${GROUP}</Txt>`, `<Text>${GROUP}</Text>`, {
    fix: 'Rename to <Text>',
  }),
  rule(
    'unknown-element',
    (xml) => `<MCAnswer>${xml}</MCAnswer>`,
    '⟦<textGroup>⟧<t/></textGroup>',
    '<p/>',
    { fix: 'Put it in a <Text>' },
  ),
  rule(
    'unknown-element',
    (xml) => `<Page><hr/>${xml}</Page>`,
    '⟦<rubric type="no">⟧</rubric>',
    '<objectives><objective id="a">b</objective></objectives>',
  ),
  rule('unknown-attribute', asIs, '<hr ⟦titel="A"⟧/>', '<hr title="A"/>', {
    fix: 'Rename titel to title',
  }),
  rule(
    'unknown-attribute',
    asIs,
    '<p><a href="//a" ⟦target="b"⟧>c</a></p>',
    '<p indent="1">c</p>',
    { fix: 'Remove target' },
  ),
  rule('bad-attribute-value', asIs, '<p ⟦align="Center"⟧/>', '<hr width="LARGE"/>', {
    fix: 'Change it to "center"',
  }),
  rule(
    'bad-attribute-value',
    (attempts) => quiz({ tag: `<Assessment ${attempts} review="never">` }),
    '⟦attempts="Infinity"⟧',
    'attempts="unlimited"',
    { says: 'Submitting', severity: 'error', fix: 'Change it to "unlimited"' },
  ),
  rule(
    'bad-attribute-value',
    (value) => `<IFrame src="//a" ${value}/>`,
    '⟦controls="zoom,relod"⟧',
    'controls=""',
    { fix: 'Change it to "zoom,reload"' },
  ),
  rule(
    'bad-attribute-value',
    (value) => `<IFrame src="//a" ${value}/>`,
    '⟦width="300px"⟧',
    'width="300"',
    { fix: 'Change it to "300"' },
  ),
  rule(
    'bad-attribute-value',
    (type) => `<List><listStyles>${type}</type></listStyles>${GROUP}</List>`,
    '⟦<type>⟧numbers',
    '<type>ordered',
  ),
  rule('missing-attribute', asIs, '⟦<YouTube/>⟧', '<YouTube videoId="a"/>', { fix: 'Add videoId' }),
  rule('missing-attribute', asIs, '⟦<Heading/>⟧', `<Heading>${GROUP}</Heading>`, {
    fix: 'Add <textGroup>',
  }),
  rule(
    'missing-attribute',
    asIs,
    '<figure>⟦<img alt=""/>⟧</figure>',
    '<Figure url="//a" alt=""/>',
    {
      fix: 'Add src',
    },
  ),
  rule(
    'missing-attribute',
    (tag) => button('nav:next').replace('<ActionButton label="Go">', tag),
    '⟦<ActionButton>⟧',
    `<ActionButton>${GROUP}`,
    {
      fix: 'Add label',
    },
  ),
  rule(
    'missing-attribute',
    (tag) => lesson('').replace('<Module title="T">', tag),
    '⟦<Module>⟧',
    '<Module title="1">',
    { severity: 'info', fix: 'Add title' },
  ),
  rule('stray-text', asIs, '<Text>⟦Hi⟧</Text>', '<p>Hi</p>', { fix: 'Put it in <textGroup><t>' }),
  rule('bad-child', asIs, '<Page>⟦<Page>⟧<hr/></Page></Page>', `<Page>${QUESTION}</Page>`, {
    severity: 'warning',
  }),
  rule('bad-attribute-value', asIs, '<ul><li ⟦indent="-1"⟧/></ul>', '<ul><li align="0"/></ul>', {
    severity: 'error',
  }),
  rule('bad-attribute-value', asIs, '<IFrame ⟦src="7"⟧/>', '<IFrame src="//a"/>', {
    severity: 'error',
  }),
  rule(
    'missing-child',
    (xml) => `<Module title="T">${xml}</Module>`,
    '⟦<Content/>⟧',
    '<Content/><Content><Page><hr/></Page></Content>',
    { fix: 'Add what is missing' },
  ),
  rule(
    'bad-child',
    inQuestion,
    `<p/><MCAssessment>${CHOICES}⟦<MCAssessment>⟧${CHOICES}`,
    `<p/><p/><MCAssessment>${CHOICES}`,
  ),
  rule('editor-crash', inSolution, '⟦<p>⟧a</p>', '<Page><p>a</p></Page>', {
    fix: 'Put it in a <Page>',
  }),
  rule('missing-child', asIs, '⟦<Question/>⟧', inQuestion(`<MCAssessment>${CHOICES}`), {
    fix: 'Add what is missing',
  }),
  rule(
    'child-order',
    inQuestion,
    `<MCAssessment>${CHOICES}⟦<p/>⟧<hr/>`,
    `<solution><Page><hr/></Page></solution><p/><MCAssessment>${CHOICES}`,
    {
      fix: 'Put them in order',
    },
  ),
  rule(
    'table-cell-count',
    (tag) => `${tag}${GROUP}</Table>`,
    '⟦<Table numRows="2" numCols="1">⟧',
    '<Table numRows="1" numCols="1">',
    { fix: 'Add empty cells' },
  ),
  rule(
    'table-cell-count',
    (row) => `<table>${row}<tr><td/></tr>${TABLE}`,
    '⟦<tr>⟧<td/><td/></tr>',
    '<tr><th/></tr>',
    {
      fix: 'Fill the short rows with empty cells',
    },
  ),
  {
    rule: 'table-in-nested-page',
    fires: inSolution(`<Page>⟦<table>⟧${TABLE}</Page>`),
    misses: QUESTION.replace('<p>', `<table>${TABLE}<p>`),
  },
  rule('missing-alt', asIs, '⟦<img src="//a"/>⟧', '<img src="//a" alt=""/>', { fix: 'Add alt' }),
  rule(
    'bad-latex',
    asIs,
    '<MathEquation ⟦latex="\\frac{1"⟧/>',
    '<MathEquation latex="\\frac{1}{é}\\tag{2}"/>',
  ),
  rule(
    'bad-latex',
    asIs,
    '<p><b>⟦<latex>⟧\\alfa</latex></b></p>',
    '<p><latex>\\alpha &lt; 1</latex>\\alfa</p>',
    { says: '\\alfa' },
  ),
  rule(
    'unknown-variable',
    inFirstPage,
    '⟦<p>⟧{{assessment:attemptTaken}}</p>',
    '<p>{{assessment:attemptsTaken}}</p>',
    {
      fix: 'Change it to {{assessment:attemptsTaken}}',
    },
  ),
  rule('unknown-variable', lesson, '⟦<p>⟧{{assessment:attemptsTaken}}</p>', '<p>{{user:name}}</p>'),
  rule(
    'lost-space',
    asIs,
    '⟦<p>⟧<b>mean</b> <i>median</i></p>',
    '<p><b>mean</b>, <i>median</i></p>',
    { fix: 'Move the space inside a tag' },
  ),
  rule('lost-content', asIs, '<p>a⟦<br/>⟧b</p>', '<p>a&#10;b</p>', { fix: 'Write &#10;' }),
  rule('lost-content', asIs, '<ul><li>⟦<ul/>⟧</li></ul>', '<ul><li indent="1"/></ul>', {
    severity: 'error',
  }),
];
