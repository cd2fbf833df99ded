/** The prefix of each component's full identifier, by its short name. */
const GROUPS = {
  Module: 'Modules',
  Content: 'Sections',
  Assessment: 'Sections',
  Page: 'Pages',
  ActionButton: 'Chunks',
  Break: 'Chunks',
  Code: 'Chunks',
  Excerpt: 'Chunks',
  Figure: 'Chunks',
  Heading: 'Chunks',
  HTML: 'Chunks',
  IFrame: 'Chunks',
  List: 'Chunks',
  Materia: 'Chunks',
  MathEquation: 'Chunks',
  MCAssessment: 'Chunks',
  NumericAssessment: 'Chunks',
  Question: 'Chunks',
  QuestionBank: 'Chunks',
  Table: 'Chunks',
  Text: 'Chunks',
  YouTube: 'Chunks',
  MCAnswer: 'Chunks.MCAssessment',
  MCChoice: 'Chunks.MCAssessment',
  MCFeedback: 'Chunks.MCAssessment',
  NumericAnswer: 'Chunks.NumericAssessment',
  NumericChoice: 'Chunks.NumericAssessment',
  NumericFeedback: 'Chunks.NumericAssessment',
} as const;

export type ComponentName = keyof typeof GROUPS;

export const COMPONENT_NAMES = Object.keys(GROUPS) as readonly ComponentName[];

/** The full identifier of a component: `Text` gives `ObojoboDraft.Chunks.Text`. */
export function componentType(name: ComponentName): string {
  return `ObojoboDraft.${GROUPS[name]}.${name}`;
}

const NAMES_BY_TYPE = new Map(COMPONENT_NAMES.map((name) => [componentType(name), name]));

/** The short name behind a node's `type`, or undefined for a third-party component. */
export function componentName(type: string): ComponentName | undefined {
  return NAMES_BY_TYPE.get(type);
}
