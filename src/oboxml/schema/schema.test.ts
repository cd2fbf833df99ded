import { describe, expect, test } from 'vitest';
import { COMPONENT_NAMES } from '../component-types.ts';
import { ACTIONS, COMPONENTS, describeType, ELEMENTS, findElement, wordsOf } from './index.ts';
import { renderReference } from './testing/reference.ts';

const elements = [...ELEMENTS.values()];
const attributes = [
  ...elements.map((element) => element.attributes),
  ...[...ACTIONS.values()].map((action) => action.value),
].flatMap((table) => [...table]);

test('describes every component', () => {
  expect(Object.keys(COMPONENTS).sort()).toEqual(COMPONENT_NAMES.toSorted());
});

test('every part is an element, and every element that is no node or style is a part', () => {
  const used = new Set(elements.flatMap((element) => element.parts.map((part) => part.key)));
  const parts = [...ELEMENTS].filter(([, { category }]) => /property|detail|edx/.test(category));
  expect([...used].sort()).toEqual([...parts.map(([key]) => key), 'img'].sort());
});

test('every default is a value that its attribute allows', () => {
  const wrong = attributes.filter(([, { type, default: value }]) => {
    if (value === undefined || type.kind === 'text' || wordsOf(type).has(value)) return false;
    return !('min' in type && Number(value) >= type.min && Number(value) <= type.max);
  });
  expect(wrong).toEqual([]);
});

describe('findElement', () => {
  test.each([
    ['Text', undefined, 'component'],
    ['ObojoboDraft.Chunks.MCAssessment.MCChoice', undefined, 'component'],
    ['solution', 'Question', 'property'],
    ['solution', 'problem', 'edx'],
    ['p', 'label', undefined],
    ['edx:solution', undefined, undefined],
    ['constructor', undefined, undefined],
  ])('<%s> in %s is %s', (name, parent, category) => {
    expect(findElement(name, parent && ELEMENTS.get(parent))?.category).toBe(category);
  });
});

test.each([
  ['Assessment', 'attempts', 'a whole number from 1 or `unlimited`'],
  ['MCChoice', 'score', 'a number from 0 to 100'],
  ['Break', 'width', '`normal` or `large`'],
  ['Module', 'start', 'the id of a Page or an Assessment'],
])('%s’s %s takes %s', (element, attribute, phrase) => {
  expect(describeType(ELEMENTS.get(element).attributes.get(attribute).type)).toBe(phrase);
});

test('the component reference is current (`npx vitest run -u` rewrites it)', async () => {
  await expect(await renderReference()).toMatchFileSnapshot('../../../docs/components.md');
});
