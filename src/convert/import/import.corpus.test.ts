import { describe, expect, test } from 'vitest';
import { componentName } from '../../oboxml/component-types.ts';
import { scoreQuestion } from '../../oboxml/index.ts';
import { walk } from '../../oboxml/model/walk.ts';
import { corpusBytes, corpusText, hasCorpus } from '../../testing/corpus.ts';
import { importDocument } from '../index.ts';
import { imported } from './testing/imported.ts';

const EXPECTED = hasCorpus ? JSON.parse(corpusText('import/expected.json')) : {};

const nameOf = (node) => componentName(node.type);
const itemsOf = ({ content }) => content.textGroup?.textGroup ?? content.textGroup ?? [];
const textOf = (node) =>
  itemsOf(node)
    .map(({ text }) => text.value)
    .join('\n');
const letters = (text) => text.toLowerCase().replaceAll(/[^\p{L}\p{N}]/gu, '');
const wordsIn = (text) => new Set(text.toLowerCase().match(/\p{L}+|\d+/gu));
const allText = (root) =>
  [...walk(root)]
    .flatMap((node) => [
      textOf(node),
      ...Object.values(node.content).filter((value) => typeof value === 'string'),
    ])
    .join('\n');

function styledIn(draft, type) {
  return [...walk(draft)]
    .flatMap(itemsOf)
    .flatMap(({ text }) =>
      text.styleList
        .filter((range) => range.type === type)
        .map(({ start, end, data }) => ({ text: text.value.slice(start, end), href: data.href })),
    );
}

function describeQuestion(question, { accept = [], reject = [] }) {
  const inputs = question.children.at(-1);
  if (nameOf(inputs) === 'NumericAssessment') {
    const isRight = (text) => scoreQuestion(question, text, 'practice').score === 100;
    return {
      type: 'numeric',
      accept: accept.filter(isRight),
      reject: reject.filter((text) => !isRight(text)),
    };
  }
  const right = inputs.children.flatMap(({ content }, index) =>
    content.score === 100 ? index : [],
  );
  return { type: inputs.content.responseType, choices: inputs.children.length, right };
}

function fits(question, wanted) {
  // A stem's word may be the styled part of a longer one.
  const prompt = [...wordsIn(question.children.slice(0, -1).map(allText).join(' '))].join(' ');
  const found = describeQuestion(question, wanted);
  const agrees = (key) =>
    !(key in wanted) || JSON.stringify(found[key]) === JSON.stringify(wanted[key]);
  return (
    [...wordsIn(wanted.stem ?? '')].every((word) => prompt.includes(word)) &&
    ['type', 'choices', 'right', 'accept', 'reject'].every(agrees)
  );
}

/** Gives the number of optional questions that were left out. */
function expectQuestions(questions, { questions: wanted = [], anyOrder }) {
  const rest = [...questions];
  // One stem may be part of another, so the longer chooses first.
  const byLength = (a, b) => (anyOrder ? (b.stem ?? '').length - (a.stem ?? '').length : 0);
  const missing = wanted.toSorted(byLength).filter((one) => {
    const index = (anyOrder ? rest : rest.slice(0, 1)).findIndex((question) => fits(question, one));
    return index < 0 || !rest.splice(index, 1);
  });
  expect(missing.filter(({ optional }) => !optional)).toEqual([]);
  expect(rest.map(allText)).toEqual([]);
  return missing.length;
}

function expectLesson({ draft, nodes }, expected) {
  const text = allText(draft);
  const formulas = [
    ...styledIn(draft, '_latex').map((range) => range.text),
    ...nodes('MathEquation').map(({ content }) => content.latex),
  ];
  const headings = [...nodes('Heading').map(textOf), draft.content.title];
  const items = nodes('List')
    .flatMap(itemsOf)
    .map((item) => letters(item.text.value));
  const counts = {
    headings: headings.length,
    tables: nodes('Table').length,
    listItems: items.length,
    codeBlocks: nodes('Code').length,
    formulas: formulas.length,
    images: nodes('Figure').filter(({ content }) => content.url.startsWith('data:')).length,
  };
  for (const [key, count] of Object.entries(counts)) {
    const least = expected[key] ?? 0;
    expect(count, key).toBeGreaterThanOrEqual(least > 10 ? least * 0.9 : least);
  }

  const shown = wordsIn(text);
  const words = expected.words?.split(' ') ?? [];
  const lost = words.filter((word) => !shown.has(word));
  expect(lost.length, lost.join(' ')).toBeLessThanOrEqual(words.length * 0.02);
  if (expected.pages) {
    expect([0, 1]).toContain(nodes('Content')[0].children.length - expected.pages);
  }
  if (expected.title) expect(letters(draft.content.title)).toContain(letters(expected.title));

  const styled = (type) => styledIn(draft, type).map((range) => range.text);
  const phrases = {
    heading: headings,
    bold: styled('b'),
    italic: styled('i'),
    code: styled('monospace'),
  };
  for (const [key, texts] of Object.entries(phrases)) {
    for (const phrase of expected[key] ?? []) {
      expect(letters(texts.join('')), key).toContain(letters(phrase));
    }
  }
  for (const [phrase, href] of expected.links ?? []) {
    const linked = styledIn(draft, 'a').filter((range) => range.href === href);
    expect(letters(linked.map((range) => range.text).join(''))).toContain(letters(phrase));
  }
  for (const start of expected.item ?? []) {
    expect(
      items.some((item) => item.startsWith(letters(start))),
      start,
    ).toBe(true);
  }
  for (const latex of expected.latex ?? []) {
    expect(formulas.join('\n').replaceAll(' ', '')).toContain(latex.replaceAll(' ', ''));
  }
  for (const phrase of expected.plain ?? []) expect(text).toContain(phrase);
  for (const phrase of expected.absent ?? []) expect(text).not.toContain(phrase);
}

describe.skipIf(!hasCorpus)('the corpus', () => {
  test.each(Object.entries(EXPECTED))('%s', async (path, expected) => {
    const bytes = corpusBytes(`import/${path}`);
    const { xml, format, diagnostics } = await importDocument(bytes, { name: path });
    const count = (name) => diagnostics.filter(({ rule }) => rule === name).length;
    expect(format).toBe(expected.format);
    if (expected.reports) expect(count('not-imported')).toBeGreaterThan(0);

    let questions = [];
    if (xml === null) {
      expect(diagnostics.map(({ severity }) => severity)).toContain('error');
      expect(expected.kind).toBe('quiz');
    } else {
      const result = await imported(bytes, { name: path });
      questions = result.nodes('Question');
      const graded = result.nodes('Assessment').flatMap((one) => [...walk(one)]);
      expect(graded.filter((node) => nameOf(node) === 'Question')).toHaveLength(
        expected.kind === 'quiz' ? questions.length : 0,
      );
      if (expected.fixedOrder) {
        expect(
          result.nodes('MCAssessment').filter(({ content }) => content.shuffle !== false),
        ).toEqual([]);
      }
      if (expected.kind === 'lesson') {
        expect(result.problems.filter(({ severity }) => severity === 'warning')).toEqual([]);
      }
      expectLesson(result, expected);
    }
    const optionalLeftOut = expectQuestions(questions, expected);
    expect(count('question-not-imported')).toBe((expected.leftOut ?? 0) + optionalLeftOut);
  });
});
