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
  `<scoreAction for="${range}"><Page>${blocks}</Page></scoreAction>`;

export const quiz = ({
  tag = '<Assessment id="quiz" attempts="3">',
  first = START_BUTTON,
  scores = `<scoreActions>${scorePage('[0,100]')}</scoreActions>`,
  rubric = '',
} = {}) =>
  `${tag}<Page>${first}</Page><QuestionBank>${QUESTION}</QuestionBank>${scores}${rubric}</Assessment>`;
