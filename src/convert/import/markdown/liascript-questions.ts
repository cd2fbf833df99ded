import * as build from '../../../oboxml/model/build/index.ts';
import { loneItem } from '../html/lists.ts';
import { block, toBlocks, wordsOf } from '../html/pieces.ts';
import type { Rule } from '../html/reader.ts';
import { childNamed, elementsIn } from '../html/tree.ts';

/** The rule that makes a practice Question of a `lia-question` and the paragraph before it. */
export function liaScriptRules(): Record<string, Rule> {
  let count = 0;
  let isInQuestion = false;

  const readQuestion: Rule = (question, place, reader) => {
    const { flow, state } = reader;
    flow.endText();
    count++;
    const choices = elementsIn(question).filter(({ name }) => name === 'lia-choice');
    const solution = childNamed(question, 'lia-solution')?.children ?? [];
    const last = flow.pieces.at(-1);
    const prompt = last?.kind === 'paragraph' ? [last] : [];
    if (childNamed(question, 'lia-hint')) flow.lose('The hints of a question were left out.');

    const hasKey = choices.some(({ attributes }) => 'right' in attributes);
    if (isInQuestion || choices.length < 2 || !hasKey) {
      const reason = 'its answer is typed, and Obojobo has only choices and numbers';
      if (choices.length === 0) flow.add(block(state.leaveOut(count, wordsOf(prompt), reason)));
      const items = choices.map(({ children }) => loneItem(0, undefined, children));
      reader.read(items, place);
      return reader.readBlock(solution, place);
    }

    flow.pieces.length -= prompt.length;
    isInQuestion = true;
    const node = build.choiceQuestion({
      prompt: toBlocks(prompt),
      solution: toBlocks(reader.piecesOf(solution, place)),
      isPickAll: choices.some(({ attributes }) => 'box' in attributes),
      choices: choices.map(({ attributes, children }) => ({
        answer: toBlocks(reader.piecesOf(children, place)),
        isRight: 'right' in attributes,
      })),
    });
    isInQuestion = false;
    flow.add(block(node));
  };
  return { 'lia-question': readQuestion };
}
