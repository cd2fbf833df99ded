import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../oboxml/index.ts';
import { mutatedText, scaledFuzzOptions } from '../../../testing/fuzz.ts';
import { importDocument } from '../../index.ts';
import { EDX, moodleQuestion, QTI_2, qtiItem, qtiQuiz } from './testing/samples.ts';

const SAMPLES = {
  'quiz-text': [
    'Unit 1\n\nPick\nA) x\nB) y\nANSWER: B\n\nType: MR\n2) Tick\na. x\nb. y\n\nAnswers:\n2. A, B',
    'Q1 Pick\na) x b) y*\nANS: B PTS: 1\n(2) Run?\nx = 1\nf(x)\n- a. x ✓\n- b. y\nSolutions\n2 A\nSo.',
    'Quiz title: T\nGROUP\npick: 1\n1. How $x$?\n... Why\n= 5 +- 1%\n2. Tick\n[*] x\n[ ] y\nEND_GROUP\n3. So?\n= [1, 2]',
  ],
  gift: [
    '::a::[html]<p>Pick</p>{=x#f ~%50%y ####g}\n\nSo {#=1.5e3:10 =%50%1..2 ~#no}\n\nIs it?{T#a#b}',
  ],
  qti: [qtiQuiz(qtiItem('One') + qtiItem('<p>Two</p>')), QTI_2],
  'moodle-xml': [
    `<quiz>${moodleQuestion('One')}${moodleQuestion('Two', [50, 50, 0], '<single>0</single>')}</quiz>`,
  ],
  edx: [EDX.replace('$z', '[1,2)')],
};
const FRAGMENTS = [
  '\n',
  '\n\n',
  '*',
  '{',
  '}',
  '=',
  '~',
  '#',
  '%',
  '-',
  '0',
  'e9',
  '1. ',
  '<',
  '&',
  '</item>',
];

it.each(Object.entries(SAMPLES))(
  'damaged %s gives a sound module, or an error',
  async (format, samples) => {
    const property = fc.asyncProperty(mutatedText(samples, FRAGMENTS), async (text) => {
      const { xml, diagnostics } = await importDocument(text, { format });
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(xml === null);
      const problems = xml === null ? [] : check(xml);
      expect(problems.filter((one) => one.severity === 'error' || one.portability)).toEqual([]);
    });
    await fc.assert(property, scaledFuzzOptions(0.25));
  },
);
