// Typesets in advance every formula that the player could ask for.
import { DomUtils, parseDocument } from 'htmlparser2';
import type { DraftNode, TextItem } from '../../oboxml/draft.ts';
import { attemptsLeft, fillVariables, variablesOf } from '../../oboxml/model/attempts.ts';
import { textOf } from '../../oboxml/model/attributes.ts';
import { isNamed } from '../../oboxml/model/nodes.ts';
import { tableGrid } from '../../oboxml/model/table.ts';
import { walk } from '../../oboxml/model/walk.ts';
import { itemsOf, textItems } from '../../oboxml/model/text.ts';
import { formulaKey } from '../../oboxml/packed-lesson.ts';
import { typeset, type Formula, type Typeset } from '../../oboxml/typeset.ts';

/** A formula that counts attempts is typeset for each count up to this one. */
const MAX_TAKEN = 50;

function allItemsOf(node: DraftNode): readonly TextItem[] {
  if (isNamed(node, 'Table')) return tableGrid(node).items;
  return [...itemsOf(node), ...textItems(node.content.units)];
}

function latexInText({ text: { value, styleList } }: TextItem): string[] {
  return styleList
    .filter(({ type }) => type === '_latex')
    .map(({ start, end }) => value.slice(start, end));
}

function latexInHtml(html: string): string[] {
  if (!html.includes('latex')) return [];
  const { children } = parseDocument(html.replaceAll(/\r\n?/g, '\n'));
  const marked = DomUtils.findAll(
    ({ attribs }) => /(^|\s)latex(\s|$)/.test(attribs.class ?? ''),
    children,
  );
  return marked.map((element) => DomUtils.textContent(element));
}

function* formulasIn(draft: DraftNode): Generator<Formula> {
  for (const node of walk(draft)) {
    if (isNamed(node, 'MathEquation')) yield { latex: textOf(node, 'latex'), isDisplay: true };
    const inHtml = isNamed(node, 'HTML') ? latexInHtml(textOf(node, 'html')) : [];
    for (const latex of [...allItemsOf(node).flatMap(latexInText), ...inHtml]) {
      yield { latex, isDisplay: false };
    }
    if (isNamed(node, 'Assessment')) yield* countingFormulasIn(node);
  }
}

function* countingFormulasIn(assessment: DraftNode): Generator<Formula> {
  const all = [...walk(assessment)].flatMap(allItemsOf).flatMap(latexInText);
  const counting = all.filter((latex) => latex.includes('{{assessment:'));
  for (let taken = 0; taken <= Math.min(MAX_TAKEN, attemptsLeft(assessment, 0)); taken++) {
    const variables = variablesOf(assessment, taken);
    for (const latex of counting) {
      yield { latex: fillVariables(latex, variables), isDisplay: false };
    }
  }
}

/** By `formulaKey`. Null if their markup comes to more than `maxLength`. */
export function typesetAll(
  draft: DraftNode,
  maxLength: number,
  onProgress?: (fraction: number) => void,
): Record<string, Typeset> | null {
  const formulas = new Map([...formulasIn(draft)].map((formula) => [formulaKey(formula), formula]));
  const results: [string, Typeset][] = [];
  let length = 0;
  for (const [key, formula] of formulas) {
    const result = typeset(formula);
    length += 'html' in result ? result.html.length : 0;
    if (length > maxLength) return null;
    results.push([key, result]);
    onProgress?.(results.length / formulas.size);
  }
  return Object.fromEntries(results);
}
