// Puts imported nodes into the text of a module, at the nearest place that takes them.
import { applyEdits, type Diagnostic, type Edit } from '../../../base/diagnostic.ts';
import { elementAt, type SourceElement } from '../../../oboxml/assist/element.ts';
import { idMaker } from '../../../oboxml/assist/ids.ts';
import { layOut, nearestPlace, type Place } from '../../../oboxml/assist/insert.ts';
import type { SourceTree } from '../../../oboxml/assist/tree.ts';
import { type ComponentName, componentName } from '../../../oboxml/component-types.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import { INDENT } from '../../../oboxml/format/layout.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { nestedPage } from '../../../oboxml/model/build/nested-page.ts';
import { type Imported, writeXml } from '../material.ts';
import { type ImportState, isMark } from '../state.ts';
import { isQuestion } from '../summary.ts';

export interface Placed {
  readonly source: string;
  /** Where the new text ends. */
  readonly end: number;
  readonly diagnostics: Diagnostic[];
}

const isBank = ({ type }: DraftNode): boolean => componentName(type) === 'QuestionBank';
const fitsBank = (node: DraftNode): boolean => isQuestion(node) || isBank(node) || isMark(node);

/** Null if the text has no place for them, as when it is not a module. */
export function placeImport(
  tree: SourceTree,
  given: number,
  imported: Imported,
  state: ImportState,
): Placed | null {
  const { blocks, pages, assessments } = imported;
  // A module opens with the cursor at its top, but what is added to it belongs after what it has.
  const module = moduleIn(tree);
  const isAbove = module !== undefined && given <= module.from;
  const cursor = isAbove ? module.content.to : given;
  const here = elementAt(tree, cursor);
  const within = (name: string): boolean => here.isWithin(name);
  const hasQuestions = blocks.some((node) => isQuestion(node) || isBank(node));
  const put = (
    component: ComponentName,
    nodesFor: (parent: SourceElement) => readonly DraftNode[],
  ): Placed | null => {
    const place = nearestPlace(here, cursor, component);
    return place && write(tree, place, cursor, nodesFor(place.parent), state);
  };

  if (!within('Page') && !within('Assessment')) {
    const placed =
      assessments.length > 0
        ? placeAssessment(tree, cursor, blocks, state, assessments[0]?.content)
        : put('Page', () => pages);
    if (placed) return placed;
  }
  if (!hasQuestions) {
    return put('Text', (parent) => (isNestedPage(parent) ? nestedPage(blocks).children : blocks));
  }
  return put('Question', (parent) => {
    if (parent.schema?.component === 'QuestionBank') return forBank(blocks, state);
    return blocks.flatMap((node) => asPractice(node, state));
  });
}

function isNestedPage(parent: SourceElement): boolean {
  return parent.isWithin('solution') || parent.isWithin('scoreAction');
}

/** `settings` are those of the Assessment that the blocks were imported as. */
function placeAssessment(
  tree: SourceTree,
  cursor: number,
  blocks: readonly DraftNode[],
  state: ImportState,
  { title, attempts }: DraftNode['content'] = {},
): Placed | null {
  const place = nearestPlace(elementAt(tree, cursor), cursor, 'Assessment');
  if (!place) return null;
  const introduction = blocks.filter((node) => !fitsBank(node));
  const quiz = build.assessment({
    id: idMaker(tree)('quiz'),
    title: typeof title === 'string' ? title : 'Quiz',
    attempts: typeof attempts === 'number' ? attempts : undefined,
    introduction: [...introduction, build.paragraph('Start when you are ready.')],
    bank: build.bank(blocks.filter(fitsBank)),
  });
  return write(tree, place, cursor, [quiz], state);
}

/** Into the bank that the cursor is in, or else the first Assessment's, or else a new Assessment. */
export function placeInBank(
  tree: SourceTree,
  cursor: number,
  questions: readonly DraftNode[],
  state: ImportState,
): Placed | null {
  const here = elementAt(tree, cursor);
  const own = here.lineage.find(({ schema }) => schema?.component === 'QuestionBank');
  const module = moduleIn(tree);
  const bank = own ?? inside(inside(module, 'Assessment'), 'QuestionBank');
  if (!bank) return module ? placeAssessment(tree, module.content.to, questions, state) : null;

  const at = own ? cursor : bank.content.to;
  const place = nearestPlace(bank, at, 'Question');
  return place && write(tree, place, at, questions, state);
}

function moduleIn(tree: SourceTree): SourceElement | undefined {
  const top = elementAt(tree, 0).lineage.at(-1);
  return inside(inside(top, 'ObojoboDraftDoc'), 'Module');
}

function inside(parent: SourceElement | undefined, name: string): SourceElement | undefined {
  return parent?.children().find(({ schema }) => schema?.name === name);
}

function forBank(blocks: readonly DraftNode[], state: ImportState): DraftNode[] {
  const questions = blocks.filter(fitsBank);
  if (questions.length === blocks.length) return questions;
  return [
    state.lose('The text around the questions was left out: a bank holds only questions.'),
    ...questions,
  ];
}

function asPractice(node: DraftNode, state: ImportState): DraftNode[] {
  if (!isBank(node)) return [node];
  const mark = state.lose('A random group was undone: on a page, every question is shown.');
  return [mark, ...node.children.flatMap((child) => asPractice(child, state))];
}

/** The nodes as XML, with no indentation of their own. */
export function fragmentOf(
  nodes: readonly DraftNode[],
  state: ImportState,
): { xml: string; diagnostics: Diagnostic[] } {
  const { xml, diagnostics } = writeXml(build.page(undefined, nodes), state.losses);
  const inner = xml.slice(xml.indexOf('<Page>') + '<Page>'.length, xml.lastIndexOf('</Page>'));
  return { xml: reindented(inner, INDENT.repeat(2), '').trim(), diagnostics };
}

/** In a `pre`, the start of a line is text. */
function reindented(xml: string, old: string, indentation: string): string {
  return xml.replaceAll(new RegExp(`<pre>[^<]*|\\n${old}`, 'g'), (found) =>
    found.startsWith('<') ? found : `\n${indentation}`,
  );
}

/** The indentation of the line that holds `offset`, as far as it stands before it. */
export function marginAt(source: string, offset: number): string {
  const line = source.slice(source.lastIndexOf('\n', offset - 1) + 1, offset);
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

/** Stands for the nodes in the text that is laid out around them. */
const SLOT = '\0';

function write(
  { source }: SourceTree,
  place: Place,
  cursor: number,
  nodes: readonly DraftNode[],
  state: ImportState,
): Placed {
  const { from, to, template } = layOut(place, cursor, SLOT);
  const [before = '', after = ''] = template
    .replaceAll('\t', INDENT)
    .replaceAll('\n', `\n${marginAt(source, from)}`)
    .split(SLOT);

  const { xml, diagnostics } = fragmentOf(nodes, state);
  const head = before + reindented(xml, '', before.slice(before.lastIndexOf('\n') + 1));
  const edit: Edit = { from, to, insert: head + after };
  return { source: applyEdits(source, [edit]), end: from + head.length, diagnostics };
}
