// The one description of OboXML. Checks, completion, hover help and the reference all read it.

export { describeChildren } from './children.ts';
export { BLOCKS, LIST_TYPE } from './common.ts';
export { COMPONENTS } from './components.ts';
export { ELEMENTS, findElement, ROOT } from './elements.ts';
export { VARIABLES } from './inline.ts';
export { PLACEHOLDERS } from './placeholders.ts';
export { NUMERIC_REQUIREMENTS } from './questions.ts';
export { ACTIONS, TRIGGERS } from './triggers.ts';
export type * from './types.ts';
export { describeType, wordsOf } from './values.ts';
