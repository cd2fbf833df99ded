import { expect, test } from 'vitest';
import { compile } from '../compile/index.ts';
import { componentType } from '../component-types.ts';
import { decompile } from './index.ts';

const item = (value, styleList = null, data = null) => ({ text: { value, styleList }, data });
const style = (type, start, end) => ({ type, start, end, data: {} });
const saved = (name, content) => ({
  id: null,
  type: componentType(name),
  content,
  children: [],
  index: 0,
});
const onClick = (...actions) => [{ type: 'onClick', actions }];

test.each([
  ['Module', { start: null, objectives: [], triggers: onClick() }, '<Module/>'],
  ['Assessment', { rubric: '', attempts: null, scoreActions: [] }, '<Assessment/>'],
  ['Assessment', { rubric: { mods: [], unableToPassResult: null } }, '<Assessment/>'],
  ['List', { listStyles: { type: null, indents: [{}] } }, '<List/>'],
  [
    'Break',
    { triggers: onClick({ type: 'nav:next', value: { id: null } }) },
    '<action type="nav:next"/>',
  ],
  ['MathEquation', { latex: '42' }, 'latex="{42}"'],
  ['Text', { textGroup: [item('a', [style('a', 0, 1)])] }, '<p><a title="">a</a></p>'],
  ['Page', { objectives: [{ objectiveId: 'a' }] }, '<objective id="a">a</objective>'],
  [
    'Code',
    { textGroup: [item('a', [style('b', 0, 1)], { indent: 1 })] },
    '<t indent="1"><b>a</b></t>',
  ],
])('a %s that Obojobo saved with %j is written so that Obojobo reads it', (name, content, part) => {
  const { xml, diagnostics } = decompile({ ...saved(name, content), accessLevel: 1 });
  expect(xml).toContain(part);
  expect(compile(xml).diagnostics.filter(({ portability }) => portability)).toEqual([]);
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
});
