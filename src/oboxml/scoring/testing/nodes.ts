import { componentType, type ComponentName } from '../../component-types.ts';
import type { DraftNode } from '../../draft.ts';

export function node(
  name: ComponentName,
  content: DraftNode['content'] = {},
  ...children: DraftNode[]
): DraftNode {
  return { id: null, type: componentType(name), content, children };
}

export function numericQuestion(...choices: [score: number, answer: DraftNode['content']][]) {
  const nodes = choices.map(([score, answer]) =>
    node('NumericChoice', { score }, node('NumericAnswer', answer)),
  );
  return node('Question', {}, node('NumericAssessment', {}, ...nodes));
}

export function withScorePages(...ranges: string[]) {
  return node('Assessment', { scoreActions: ranges.map((range) => ({ for: range })) });
}
