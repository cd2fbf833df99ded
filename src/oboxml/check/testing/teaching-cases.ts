import { button, choice, QUESTION } from '../../compile/testing/documents.ts';
import { asIs, asked, marked, rule } from './markup.ts';

const WRONG = '<MCChoice score="0">';
const among = (text, tag = '<MCAssessment>', prompt = 'Pick a metal.') =>
  `<Question><p>${prompt}</p>${tag}${choice(100, 'Tin')}${choice(0, text)}</MCAssessment></Question>`;
const badChoice = (name, text, misses, more) => ({
  rule: name,
  fires: marked(among(text), WRONG),
  misses,
  ...more,
});
const IN_ORDER = { fix: 'Keep the choices in order' };
const TAGS = { fix: 'Write it with tags' };
const REVERSED = `⟦<Question>⟧<p>Which? </p><MCAssessment>${choice(0)}${choice(100)}</MCAssessment></Question>`;
const within = (name) => (xml) => `<${name}>${xml}</${name}>`;
const prose = (fires, misses, more) =>
  rule('markup-in-prose', asIs, `⟦<p>⟧${fires}</p>`, `<p>${misses}</p>`, more);
const linking = (href) => `<p><a ${href}>Tables</a></p>`;
const numeric = (tag, wrong, right) =>
  `<NumericAssessment><units><textGroup><t/></textGroup></units>${tag}<NumericAnswer answer="${wrong}"/></NumericChoice><NumericChoice score="100"><NumericAnswer answer="${right}"/></NumericChoice></NumericAssessment>`;
const hiding = (wrong, right, clear) => ({
  rule: 'hidden-right-choice',
  fires: numeric('⟦<NumericChoice score="0">⟧', wrong, right),
  misses: numeric('<NumericChoice score="0">', clear, right),
  fix: 'Move it after the right choice',
});

export const TEACHING_CASES = [
  badChoice('duplicate-choice', ' Tin ', among('<i>Tin</i>')),
  rule(
    'duplicate-choice',
    ([start, code]) =>
      `<MCAssessment><MCChoice score="100"><MCAnswer><pre>if a:\n  b</pre></MCAnswer></MCChoice>${start}<MCAnswer><pre>${code}</pre></MCAnswer></MCChoice></MCAssessment>`,
    [`⟦${WRONG}⟧`, 'if a: \n  b'],
    [WRONG, 'if a:\nb'],
  ),
  badChoice('empty-choice', ' ', among('tin')),
  badChoice(
    'order-dependent-choice',
    'None of the above.',
    among('None of the above', '<MCAssessment shuffle="false">'),
    IN_ORDER,
  ),
  badChoice(
    'order-dependent-choice',
    'Neither A nor C',
    among('Neither A nor C', undefined, 'Vitamin A or C?'),
    IN_ORDER,
  ),
  rule(
    'single-choice',
    (start) => `${start}${choice(100)}</MCAssessment></Question>`,
    '<Question>⟦<MCAssessment>⟧',
    '<Question type="survey"><MCAssessment>',
  ),
  rule(
    'duplicate-question',
    within('QuestionBank'),
    QUESTION + asked('Why?') + REVERSED,
    QUESTION + asked('which?'),
  ),
  rule('duplicate-question', within('Page'), QUESTION + REVERSED, `${QUESTION}<hr/>${QUESTION}`),
  rule('placeholder-text', asIs, '⟦<p>⟧Your text</p>', '<p>Your text is due on Monday.</p>'),
  rule('placeholder-text', asIs, '<Page ⟦title="Page title"⟧><hr/></Page>', '<p>Well done.</p>'),
  rule('placeholder-text', asIs, '⟦<p>⟧Your first item</p>', '<p>First item</p>'),
  hiding('*', '7', '(7,*)'),
  hiding('(1,5)', '(1,5)', '(2,5)'),
  prose(
    String.raw`So $x^2 &lt; 4$, or \(\pi\).`,
    String.raw`$5 and $10 make $15^; set $HOME\bin:$PATH`,
    TAGS,
  ),
  prose('In m$^2$.', '5$/m^2 or 6$/m^2; =A$1^2+B$2; ^a$|^b$; $a^$b', TAGS),
  prose('This is **vital**.', '2**3**2, f(**a, **b), <code>**c** $x^2$</code>', TAGS),
  prose(String.raw`$$\nosuch$$`, '$$5 or $$6'),
  rule('markup-in-prose', asIs, '⟦<h2>⟧**A <i>b</i>**</h2>', '<pre>**a** $x^2$</pre>'),
  rule('heading-skip', within('Page'), '<h1>A</h1>⟦<h3>⟧B</h3>', '<h3>A</h3><h4>B</h4><h1>C</h1>'),
  rule('bad-address', linking, '⟦href="mailto:a@b.org"⟧', 'href="//a.org"'),
  rule('bad-address', linking, '⟦href="tables.html#high"⟧', 'href="http://a.org"'),
  rule('bad-address', linking, '⟦href="a.org:81/b.pdf"⟧', 'href="https://a.org"', {
    severity: 'info',
    fix: 'Add https://',
  }),
  rule('bad-address', asIs, '<p>⟦<a href="//a.org"/>⟧</p>', '<img alt="" src="data:,"/>'),
  rule(
    'bad-address',
    (src) => `<img alt="" ${src}/>`,
    '⟦src="a.org/b.png"⟧',
    'src="123e4567-e89b-42d3-a456-426614174000"',
    { fix: 'Add https://' },
  ),
  rule(
    'bad-address',
    (url) => button('nav:openExternalLink', `<value ${url}/>`),
    '⟦url="a.org"⟧',
    'url="https://a.org"',
    { fix: 'Add https://' },
  ),
  rule(
    'youtube-address',
    asIs,
    '<YouTube ⟦videoId="https://youtu.be/a-1?t=9"⟧/>',
    '<YouTube videoId="a-1"/>',
    { fix: 'Keep only the id' },
  ),
  rule(
    'youtube-address',
    asIs,
    '<IFrame ⟦src="youtube.com/watch?v=a-1"⟧/>',
    '<IFrame src="https://www.youtube.com/embed/a-1"/>',
    { fix: 'Use the /embed/ address' },
  ),
  rule('unknown-inline-tag', within('p'), '⟦<italic>⟧x</italic>', '<i>x</i>', {
    fix: 'Change it to <i>',
  }),
  rule('unknown-inline-tag', within('p'), '⟦<latx>⟧x^2</latx>', '<latex>x^2</latex>', {
    fix: 'Change it to <latex>',
  }),
  rule('unknown-inline-tag', within('p'), '⟦<y>⟧x</y>', '<b>x</b>'),
];
