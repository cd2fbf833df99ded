import type { DraftNode } from '../../../../oboxml/draft.ts';
import { describeRule, inputsOf } from '../../../../oboxml/model/questions.ts';
import { itemsOf } from '../../../../oboxml/model/text.ts';
import { walk } from '../../../../oboxml/model/walk.ts';
import { imported } from '../../testing/imported.ts';

const words = (nodes: readonly DraftNode[]) =>
  nodes
    .flatMap((node) => [...walk(node)].flatMap(itemsOf))
    .map(({ text }) => text.value)
    .join(' / ');

function describeChoice({ content, children: [answer, feedback] }: DraftNode) {
  const text = answer.type.endsWith('NumericAnswer') ? describeRule(answer) : words([answer]);
  return `${content.score === 100 ? '*' : ''}${text}${feedback ? ` #${words([feedback])}` : ''}`;
}

/** `prompt {*right #its feedback | wrong} solution`, with `all:` or `shuffled:` if they apply. */
function describeQuestion(question: DraftNode) {
  const { content, children } = inputsOf(question)!;
  const kind =
    (content.responseType === 'pick-all' ? 'all: ' : '') + (content.shuffle ? 'shuffled: ' : '');
  const choices = children.map(describeChoice).join(' | ');
  const solution = question.content.solution as DraftNode | undefined;
  return `${words(question.children.slice(0, -1))} {${kind}${choices}} ${words(solution ? [solution] : [])}`.trim();
}

/** An import, with each of its questions on a line. */
export async function importedQuiz(input, options?) {
  const result = await imported(input, options);
  const leftOut = result.diagnostics.filter(({ rule }) => rule === 'question-not-imported');
  return {
    ...result,
    questions: result.nodes('Question').map(describeQuestion),
    leftOut: leftOut.map(({ message }) => message),
  };
}
