// @vitest-environment jsdom
import fc from 'fast-check';
import { test } from 'vitest';
import { COMPONENT_NAMES, componentType } from '../oboxml/component-types.ts';
import { COMPONENTS } from '../oboxml/schema/index.ts';
import { fuzzOptions } from '../testing/fuzz.ts';
import { show, visitEverything } from '../app/preview/testing/render.tsx';

// The compiler lets any component hold any other, and any attribute have any value.
const values = fc.constantFrom('', 'x', '__proto__', '//a', 'custom', 0, -1, 2.5, 1e21, true, null);
const properties = [
  'textGroup',
  'triggers',
  'listStyles',
  'rubric',
  'scoreActions',
  'solution',
  'units',
];

function nodes(depth) {
  const children = depth > 0 ? fc.array(nodes(depth - 1), { maxLength: 3 }) : fc.constant([]);
  const kinds = COMPONENT_NAMES.map((name) => {
    const keys = fc.constantFrom(...COMPONENTS[name].attributes.keys(), ...properties);
    const type = fc.constant(componentType(name));
    const id = fc.constantFrom(null, 'x');
    return fc.record({ id, type, content: fc.dictionary(keys, values), children });
  });
  return fc.oneof(...kinds);
}

test('any tree of components can be drawn, and edited into any other', () => {
  const property = fc.property(nodes(3), nodes(3), (first, second) => {
    const preview = show(first);
    visitEverything(preview);
    preview.update({ draft: second, cursorPath: ['children', 0, 'children', 0] });
    preview.close();
  });
  fc.assert(property, { ...fuzzOptions, numRuns: Math.ceil(fuzzOptions.numRuns / 10) });
});
