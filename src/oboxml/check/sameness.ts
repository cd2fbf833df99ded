import { type DraftNode, isRecord, type TextItem } from '../draft.ts';
import { childrenNamed, isNamed, isNode } from '../model/nodes.ts';
import { inputsOf } from '../model/questions.ts';
import { itemsOf } from '../model/text.ts';
import { clamp } from '../model/values.ts';

/**
 * Equal for nodes whose JSON is equal, apart from ids and white space at the ends of items. In code,
 * the spaces that begin a line count: they may be all that a question about Python turns on.
 */
export function fingerprint(nodes: readonly DraftNode[]): string {
  return JSON.stringify(nodes, (_key, value: unknown) => {
    if (!isRecord(value)) return value;
    if (Array.isArray(value.styleList)) return trimmed(value as TextItem['text']);
    if (isNode(value)) return [value.type, value.content, value.children, indentsOf(value)];
    return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  });
}

function indentsOf(node: DraftNode): number[] {
  return isNamed(node, 'Code') ? itemsOf(node).map(({ text }) => text.value.search(/\S/)) : [];
}

function trimmed({ value, styleList }: TextItem['text']): unknown[] {
  const text = value.trim();
  const lead = value.length - value.trimStart().length;
  const place = (offset: number): number => clamp(offset - lead, 0, text.length);
  return [
    text,
    styleList.map(({ type, data, start, end }) => [type, data, place(start), place(end)]),
  ];
}

// A Question of an assessment keeps its node until its text changes.
const questionPrints = new WeakMap<DraftNode, string>();

/** Equal for questions with the same prompt and the same answers, in any order. */
export function questionFingerprint(question: DraftNode): string {
  const known = questionPrints.get(question);
  if (known) return known;
  const inputs = inputsOf(question);
  const answers = (inputs?.children ?? [])
    .map((choice) => fingerprint(childrenNamed(choice, 'MCAnswer', 'NumericAnswer')))
    .sort();
  const prompt = fingerprint(question.children.filter((child) => child !== inputs));
  const print = [prompt, ...answers].join();
  questionPrints.set(question, print);
  return print;
}
