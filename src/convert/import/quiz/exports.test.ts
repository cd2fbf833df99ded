import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { importDocument } from '../../index.ts';
import { importedQuiz } from './testing/questions.ts';
import { EDX, material, moodleQuestion, QTI_2, qtiItem, qtiQuiz } from './testing/samples.ts';

const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const picked = (prompt: string) => `${prompt} {a #Not a | *b}`;

describe('QTI', () => {
  it('does not take a condition that only gives feedback for the key', async () => {
    const { questions, leftOut } = await importedQuiz(
      qtiQuiz(qtiItem('One') + qtiItem('Two', 'z')),
    );
    expect(questions).toEqual([picked('One')]);
    expect(leftOut).toEqual(['Question 2, "Two", was left out: no answer is marked as right.']);
  });

  it('keeps feedback and words for the marker out of a QTI 2 prompt', async () => {
    expect((await importedQuiz(QTI_2)).questions).toEqual(['Pick {a #Not a | *b #Good}']);
  });

  it('takes the title and order of QTI 2 items from their test', async () => {
    const references = '<assessmentItemRef href="../b.xml"/><assessmentItemRef href="../a.xml"/>';
    const { draft, questions, messages } = await importedQuiz(
      zip({
        'a.xml': QTI_2,
        'b.xml': QTI_2.replaceAll('Pick', 'First'),
        'tests/t.xml': `<assessmentTest title="Ice"><timeLimits/>${references}</assessmentTest>`,
      }),
    );
    expect([draft.content.title, ...questions].join()).toMatch(/^Ice,First.*,Pick/);
    expect(messages).toEqual([expect.stringContaining('time limits')]);
  });

  it('keeps feedback that nothing links to as the solution', async () => {
    const general = `<itemfeedback ident="One">${material('So.')}</itemfeedback></item>`;
    const { questions } = await importedQuiz(qtiQuiz(qtiItem('One').replace('</item>', general)));
    expect(questions).toEqual([`${picked('One')} So.`]);
  });

  it('gives feedback whose name ends in _C to its own choice', async () => {
    const { questions } = await importedQuiz(qtiQuiz(qtiItem('One').replaceAll('a_fb', 'fb_C')));
    expect(questions).toEqual([picked('One')]);
  });

  it('follows Brightspace’s references, and keeps what is not drawn of a bank', async () => {
    const pick = '<fieldlabel>qmd_numberofitems</fieldlabel><fieldentry>1</fieldentry>';
    const { questions, nodes, messages } = await importedQuiz(
      zip({
        'quiz.xml': qtiQuiz(
          `<section><qtimetadata><field>${pick}</field></qtimetadata><itemref linkrefid="Y"/></section><itemref linkrefid="Z"/>`,
        ),
        'questiondb.xml': `<questestinterop><objectbank>${qtiItem('X')}${qtiItem('Y').replace('<item', '<item label="Y"')}</objectbank></questestinterop>`,
      }),
    );
    expect(questions).toEqual(['Y', 'X'].map(picked));
    expect(nodes('QuestionBank')[1].content.choose).toBe(1);
    expect(messages).toEqual([expect.stringContaining('does not hold the bank')]);
  });

  it('finds Blackboard’s pictures', async () => {
    const picture = '<img alt="Dot" src="@X@EmbeddedFile.requestUrlStub@X@bbcswebdav/xid-12_1">';
    const { nodes } = await importedQuiz(
      zip({
        'res00001.dat': qtiQuiz(qtiItem(picture)),
        'csfiles/home_dir/dot__xid-12_1.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
        'csfiles/home_dir/dot__xid-12_1.svg.xml': '<lom/>',
      }),
    );
    expect(nodes('Figure')[0].content.url).toMatch(/^data:image\/svg/);
  });

  it('reads a cartridge: each quiz once, with its settings, bank and pictures', async () => {
    const group = (bank: string) =>
      `<section><selection_ordering><selection><sourcebank_ref>${bank}</sourcebank_ref><selection_number>1</selection_number></selection></selection_ordering></section>`;
    const picture = '<img alt="Dot" src="%24IMS-CC-FILEBASE%24/a%20dot.svg?x=1">';
    const { questions, nodes, messages } = await importedQuiz(
      zip({
        'imsmanifest.xml': '<manifest><resource type="webcontent" href="notes.html"/></manifest>',
        'one/assessment_qti.xml': qtiQuiz(qtiItem('Cut down')),
        'one/assessment_meta.xml':
          '<quiz identifier="one"><title>Week 1</title><allowed_attempts>3</allowed_attempts><time_limit>20</time_limit></quiz>',
        'non_cc_assessments/one.xml.qti': qtiQuiz(
          qtiItem(`Whole${picture}`) + group('pool') + group('absent'),
        ),
        'non_cc_assessments/pool.xml.qti': `<questestinterop><objectbank ident="pool">${qtiItem('X')}${qtiItem('Y')}</objectbank></questestinterop>`,
        'two.xml': qtiQuiz(qtiItem('Later'), 'two'),
        'web_resources/a dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      }),
    );
    expect(questions).toEqual(['Whole', 'X', 'Y', 'Later'].map(picked));
    expect(nodes('Assessment').map(({ content }) => [content.title, content.attempts])).toEqual([
      ['Week 1', 3],
      ['Quiz two', 'unlimited'],
    ]);
    expect(nodes('Figure')[0].content.url).toMatch(/^data:image\/svg/);
    expect(messages.join('\n')).toMatch(/time limit[^]*does not hold the bank[^]*1 other item/);
  });
});

describe('Moodle XML', () => {
  it.each([
    [[50, 100, 0], '', 'Pick {a | *b | c}', 1],
    [[100, 100, 0], '<shuffleanswers> 1 </shuffleanswers>', 'Pick {shuffled: *a | *b | c}', 0],
    [['33,3', 60, 0], '<single>false</single>', 'Pick {all: *a | *b | c}', 1],
    [[100, -50, 0], '<single>false</single>', 'Pick {all: *a | b | c}', 0],
  ])('reads the fractions %j', async (fractions, rest, question, losses) => {
    const { questions, messages } = await importedQuiz(
      `<quiz>${moodleQuestion('Pick', fractions, rest)}</quiz>`,
    );
    expect(questions).toEqual([question]);
    expect(messages).toHaveLength(losses);
  });

  it('is known after a long comment, and never shuffles true/false in any language', async () => {
    const question = moodleQuestion('So?', [0, 100], '<shuffleanswers>1</shuffleanswers>');
    const { questions } = await importedQuiz(
      `<!--${'Licence. '.repeat(600)}--><quiz>${question.replace('multichoice', 'truefalse')}</quiz>`,
    );
    expect(questions).toEqual(['So? {a | *b}']);
  });

  const three = ['One', 'Two', 'Three'].map((prompt) => moodleQuestion(prompt)).join('');

  it('loses only the question whose XML is damaged', async () => {
    const damaged = three.replace('Two]]></text>', 'Two]]></txet>');
    const { questions, leftOut } = await importedQuiz(`<quiz>${damaged}</quiz>`);
    expect(questions).toEqual(['One {a | *b}', 'Three {a | *b}']);
    expect(leftOut).toEqual([expect.stringMatching(/^Question 2, "Two.*damaged/)]);
  });

  it('keeps what came before a cut, and says that more may be missing', async () => {
    const { questions, leftOut, messages } = await importedQuiz(`<quiz>${three.slice(0, -40)}`);
    expect([questions.length, leftOut.length]).toEqual([2, 1]);
    expect(messages.join()).toContain('more may be missing');
  });
});

it('makes a question of each response of an edX problem', async () => {
  const { questions, leftOut, nodes, xml } = await importedQuiz(EDX);
  expect(questions).toEqual([
    'Think of ice. / It is {hot | *cold} Touch it.',
    'Tick {all: *a #Yes | b}',
  ]);
  expect(leftOut).toEqual([expect.stringContaining('"$z", is not a plain number')]);
  expect(nodes('Assessment')[0].content.attempts).toBe(2);
  expect(xml).not.toContain('z = 3');
});

it.each([
  ['\n<problem>\n<p></problem>', 'near line 3'],
  [`<quiz>${'<a>'.repeat(20_000)}${'</a>'.repeat(20_000)}</quiz>`, '256 levels'],
  [
    `<quiz>${moodleQuestion('Pick', [100, ...Array(5_000).fill(0)], `<incorrectfeedback><text>${'No. '.repeat(5_000)}</text></incorrectfeedback>`)}</quiz>`,
    '16 MB',
  ],
])('refuses XML that it cannot read, with the reason (%#)', async (text, reason) => {
  const { xml, diagnostics } = await importDocument(text);
  expect(xml).toBeNull();
  expect(diagnostics.map(({ message }) => message).join()).toContain(reason);
});
