// The questions of a file or of another module, added to the open one.
import { findId } from '../../../oboxml/assist/ids.ts';
import { readTree } from '../../../oboxml/assist/tree.ts';
import { compile } from '../../../oboxml/compile/index.ts';
import { componentName } from '../../../oboxml/component-types.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import { walk } from '../../../oboxml/model/walk.ts';
import type { Imported } from '../material.ts';
import { ImportState, isMark } from '../state.ts';
import { isQuestion, questionsOf } from '../summary.ts';
import type { Pasted } from './paste.ts';
import { placeInBank } from './place.ts';

/** `from` is a module's text, and what was imported to make it, if anything. A string says why not. */
export function addQuestions(
  source: string,
  cursor: number,
  from: { source: string; imported?: Imported },
): Pasted | string {
  const state = new ImportState();
  const draft = from.imported ? undefined : compile(from.source).draft;
  if (draft === null) return 'It has errors. Open it to mend them.';
  const isWanted = (mark: DraftNode): boolean => {
    const loss = from.imported?.losses[Number(mark.content.index)];
    return loss?.rule === 'question-not-imported' || (from.imported?.assessments.length ?? 0) > 0;
  };
  const nodes = (draft ? [draft] : (from.imported?.blocks ?? [])).flatMap((node) =>
    questionsIn(node, isWanted),
  );
  if (nodes.every(isMark)) return 'It has no question that can be added.';

  const tree = readTree(source);
  for (const node of nodes.flatMap((one) => [...walk(one)])) {
    if (node.id !== null && findId(tree, node.id)) node.id = null;
    // Only the losses that come along are told of.
    const loss = isMark(node) && from.imported?.losses[Number(node.content.index)];
    if (loss) node.content = { index: state.losses.push(loss) - 1 };
  }
  const placed = placeInBank(tree, cursor, nodes, state);
  if (!placed) return 'The open text has no Module to hold them.';
  return { ...placed, questions: questionsOf({ blocks: nodes, losses: state.losses }) };
}

/** A bank inside a bank is a group to draw from, and stays one. */
function questionsIn(
  node: DraftNode,
  isWanted: (mark: DraftNode) => boolean,
  isOutermost = false,
): DraftNode[] {
  if (isMark(node)) return isWanted(node) ? [node] : [];
  const name = componentName(node.type);
  const isGroup =
    name === 'QuestionBank' && !isOutermost && typeof node.content.choose === 'number';
  if (isQuestion(node) || isGroup) return [node];
  return node.children.flatMap((child) => questionsIn(child, isWanted, name === 'Assessment'));
}
