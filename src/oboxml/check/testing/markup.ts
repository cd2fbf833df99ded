import { QUESTION, START_BUTTON } from '../../compile/testing/documents.ts';

/** A case whose two texts differ only in what `around` is given. */
export const rule = (name, around, fires, misses, more = {}) => ({
  rule: name,
  fires: around(fires),
  misses: around(misses),
  ...more,
});

export const asIs = (xml) => xml;

export const lesson = (blocks, after = '') =>
  `<Module title="T"><Content><Page id="one"><h1 id="top">One</h1>${blocks}</Page></Content>${after}</Module>`;

export const scorePage = (range, blocks = START_BUTTON) =>
  `<scoreAction for="${range}"><Page><hr/>${blocks}</Page></scoreAction>`;

export const quiz = ({
  tag = '<Assessment id="quiz" attempts="3" review="never">',
  first = START_BUTTON,
  scores = `<scoreActions>${scorePage('[0,100]')}</scoreActions>`,
  rubric = '',
  questions = QUESTION,
} = {}) =>
  `${tag}<Page><hr/>${first}</Page><QuestionBank>${questions}</QuestionBank>${scores}${rubric}</Assessment>`;

export const marked = (xml, tag) => xml.replace(tag, `⟦${tag}⟧`);

export const asked = (prompt) => QUESTION.replace('Which?', prompt);

export const inSolution = (xml) =>
  QUESTION.replace('</Question>', `<solution>${xml}</solution></Question>`);
