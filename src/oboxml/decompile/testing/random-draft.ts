// Random drafts like those of Obojobo's editor: loose types, nulls, and styles that overlap.

import fc from 'fast-check';
import { type ComponentName, componentType } from '../../component-types.ts';

const some = <Shape>(fields: { [Key in keyof Shape]: fc.Arbitrary<Shape[Key]> }) =>
  fc.record(fields, { requiredKeys: [] });
const few = <Entry>(entry: fc.Arbitrary<Entry>, minLength = 0) =>
  fc.array(entry, { minLength, maxLength: 3 });

const text = fc.string({
  unit: fc.constantFrom('😀', ...'ab  \t\n\r<&"\'\xa0'.split('')),
  maxLength: 14,
});
const scalar = fc.oneof(
  text,
  fc.constantFrom(null, 0, 1, 2, 1.5, '700', '007', true, 'false', 'left'),
);

const offset = fc.nat(16);
const style = fc.oneof(
  fc.record({ type: fc.constantFrom('b', 'i', 'monospace', 'del'), data: fc.constant({}) }),
  fc.record({ type: fc.constant('a'), data: some({ href: fc.constantFrom('x', 'y', null) }) }),
  fc.record({ type: fc.constant('sup'), data: fc.constantFrom(1, -1, 2, 0) }),
);
const range = fc
  .tuple(style, offset, offset)
  .map(([kind, start, length]) => ({ ...kind, start, end: start + length }));

/** Formulas never overlap one another. */
const formulas = fc.uniqueArray(offset, { maxLength: 4 }).map((offsets) => {
  const sorted = offsets.toSorted((a, b) => a - b);
  const ends = sorted.filter((_, index) => index % 2 === 1);
  return ends.map((end, index) => ({
    type: '_latex',
    data: index ? { alt: 'x' } : {},
    start: sorted[2 * index],
    end,
  }));
});

const styleList = fc
  .tuple(fc.array(range, { maxLength: 6 }), formulas)
  .map((lists) => lists.flat());
const item = fc.record({
  text: fc.record({ value: text, styleList: fc.option(styleList) }),
  data: fc.option(some({ align: scalar, indent: scalar }), { freq: 2 }),
});

const action = fc.record({
  type: fc.constant('nav:goto'),
  value: fc.option(some({ id: scalar, fade: scalar })),
});
const triggers = few(fc.record({ type: fc.constant('onClick'), actions: few(action) }));
const listStyles = some({
  type: fc.constantFrom('ordered', 'unordered'),
  indents: few(fc.option(some({ start: scalar, bulletStyle: scalar }))),
});
const common = { title: scalar, align: scalar, triggers };

function nodeOf(names: ComponentName[], content: fc.Arbitrary<object>, children = fc.constant([])) {
  const type = fc.constantFrom(...names).map(componentType);
  const id = fc.option(fc.uuid());
  return fc.record(
    { id, type, content, children, index: fc.nat() },
    { requiredKeys: ['type', 'content'] },
  );
}

const size = fc.constantFrom(1, 2, '2');
const leaf = fc.oneof(
  nodeOf(['Text', 'Code', 'Heading'], fc.record({ textGroup: few(item) })),
  nodeOf(
    ['Heading', 'Code', 'Break'],
    some({ ...common, headingLevel: scalar, textGroup: few(item) }),
  ),
  nodeOf(['List'], some({ listStyles, textGroup: few(item) })),
  nodeOf(['Figure'], some({ url: scalar, size: scalar, width: scalar, textGroup: few(item) })),
  nodeOf(['NumericAssessment', 'MathEquation'], some({ units: few(item), latex: scalar })),
  nodeOf(
    ['Table'],
    fc.record({
      header: fc.boolean(),
      textGroup: fc.record({ numRows: size, numCols: size, textGroup: few(item, 1) }),
    }),
  ),
);

const rubric = some({
  type: scalar,
  passedResult: scalar,
  mods: few(fc.record({ reward: size, attemptCondition: scalar })),
});

export const randomDraft = fc.memo((depth) => {
  if (depth <= 1) return leaf;
  const inner = randomDraft();
  const scoreActions = few(fc.record({ from: fc.nat(100), to: fc.nat(100), page: inner }));
  const content = some({
    ...common,
    attempts: scalar,
    rubric,
    scoreActions,
    solution: fc.option(inner),
  });
  return fc.oneof(leaf, nodeOf(['Page', 'Assessment', 'Figure'], content, few(inner)));
});
