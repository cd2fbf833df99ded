import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encodeXml, toXml } from '../../module-wbxml/index.ts';
import { scaledFuzzOptions } from '../../testing/fuzz.ts';
import { problemsOf } from '../testing/helpers.ts';

/** More comments in one element than are ever written in parts. They leave no bytes. */
const FORCE_WHOLE_TREE = '<!---->'.repeat(600);

const leaves = (name: string) => fc.nat(90).map((count) => `\n <${name}> </${name}>`.repeat(count));
const oddity = fc.constantFrom('text', '<![CDATA[ ]]>', '<?note a?>', '<!-- c -->', '<nope/>', ' ');

function trees(leaf: string, starts: string[]) {
  return fc.letrec<{ element: string }>((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom(...starts),
        fc.array(
          fc.oneof(
            { maxDepth: 3 },
            leaves(leaf),
            tie('element'),
            leaves(leaf),
            tie('element'),
            oddity,
          ),
          { maxLength: 4 },
        ),
      )
      .map(([start, content]) => `<${start}>${content.join('')}</${start.split(' ')[0]}>`),
  })).element;
}

test.each([
  ['Sync', 'Status', ['Add', 'Body xmlns="AirSyncBase"', 'Commands', 'Add id="1"', 'Other']],
  ['wml', 'b', ['card id="a"', 'p', 'table', 'tr xml:space="preserve"']],
  ['SyncML', 'Man', ['Item', 'Data', 'DevInf']],
])('a large %s is written in parts as it is from its whole tree', (root, leaf, starts) => {
  const property = fc.property(trees(leaf, starts), fc.boolean(), (body, ignoreUnknown) => {
    const [inParts, whole] = [
      `${' '.repeat(FORCE_WHOLE_TREE.length)}>`,
      `>${FORCE_WHOLE_TREE}`,
    ].map((filler) => {
      const after = root === 'Sync' ? '' : '<?after?>';
      const xml = `<!-- a -->${after}<${root}${filler}${body}</${root}>${after}`;
      const { bytes, diagnostics } = encodeXml(xml, { ignoreUnknown });
      return { bytes, problems: problemsOf(diagnostics) };
    });
    expect(inParts).toEqual(whole);
  });
  fc.assert(property, scaledFuzzOptions(0.15));
});

test('text after many elements keeps the white space between them', () => {
  const xml = `<a>${'<b/> '.repeat(200)}end</a>`;
  expect(toXml(decode(encodeXml(xml).bytes!).document)).toContain(xml);
});
