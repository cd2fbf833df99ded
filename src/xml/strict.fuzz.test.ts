// xmldom's own parser is the oracle for the strict mode.

import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions, mutatedText } from '../testing/fuzz.ts';
import { readStrictXml } from './read.ts';
import { normalizeLineEnds } from './references.ts';

/** Null if it refuses the text. It needs every prefix declared, and the declaration at offset 0. */
function oracle(source) {
  const prefixes = [...source.matchAll(/([^\s<:="']+):/g)].map(([, prefix]) => prefix);
  const undeclared = prefixes.filter((prefix) => prefix !== 'xml' && prefix !== 'xmlns');
  const parser = new DOMParser({
    xmlns: Object.fromEntries(undeclared.map((prefix) => [prefix, 'urn:any'])),
    normalizeLineEndings: normalizeLineEnds,
    onError(_level, message) {
      if (!message.startsWith('Unicode replacement character')) throw new Error(message);
    },
  });
  try {
    return parser.parseFromString(source.replace(/^\uFEFF?[ \t\n\r]*/, ''), 'text/xml');
  } catch {
    return null;
  }
}

/** The oracle makes no node for an empty CDATA section, and so joins the text around it. */
function shapeOf(node) {
  node.normalize();
  const attributes = [...(node.attributes ?? [])].map(({ name, value }) => [name, value]);
  const children = [];
  for (const child of node.childNodes) {
    if (child.nodeName === '#cdata-section' && child.data === '') continue;
    if (child.nodeName !== '#text') children.push(shapeOf(child));
    else if (typeof children.at(-1) === 'string') children.push(children.pop() + child.data);
    else children.push(child.data);
  }
  return { name: node.nodeName, value: node.nodeValue, attributes, children };
}

const joined = (part) => fc.array(part, { maxLength: 5 }).map((parts) => parts.join(''));
const name = fc.constantFrom('a', 'B', 'é-1', 'p:q', '_x.y');
const characters = joined(
  fc.constantFrom(
    ...Array.from('x >é😀\t\n\r\u2028'),
    '\r\n',
    '&amp;',
    '&lt;',
    '&quot;',
    '&#10;',
    '&#x1F600;',
  ),
);
const attributes = fc
  .uniqueArray(fc.tuple(name, characters, fc.constantFrom('"', "'")), { selector: ([key]) => key })
  .map((all) => all.map(([key, value, mark]) => ` ${key}=${mark}${value}${mark}`).join(''));
const section = fc.constantFrom('<!-- <c> -->', '<![CDATA[<&\r\n]]>', '<?p?>', '<?p  d ?>');
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, attributes, joined(fc.oneof({ maxDepth: 3 }, characters, section, tie('element'))))
    .map(([tag, given, inner]) => `<${tag}${given}${inner ? `>${inner}</${tag}>` : '/>'}`),
}));
const prolog = fc.constantFrom('', '\uFEFF <?xml version="1.0"?>\n', '<!DOCTYPE a [<!-- c -->]>');

test('a well-formed document gives the tree that DOMParser gives, and can be serialised', () => {
  const property = fc.property(prolog, element, (before, root) => {
    const { document, diagnostics } = readStrictXml(before + root);
    expect(diagnostics).toEqual([]);
    const expected = shapeOf(oracle(before + root).documentElement);
    expect(shapeOf(document.documentElement)).toEqual(expected);
    const again = readStrictXml(new XMLSerializer().serializeToString(document)).document;
    expect(shapeOf(again.documentElement).attributes).toEqual(expected.attributes);
  });
  fc.assert(property, fuzzOptions);
});

test('whatever is accepted, DOMParser accepts too, with the same tree', () => {
  const sample = `<?xml version="1.0"?><a k="1\n2" p:j='&#233;'>
    <b>x &amp; y</b><!-- c --><p:c/><![CDATA[ < ]]><?p i?></a>`;
  const fragments = [
    ...Array.from('<>"\'=&:;?'),
    '</',
    '/>',
    '<!--',
    '-->',
    '<b>',
    '</b>',
    ' k="1"',
    '&#0;',
  ];
  const property = fc.property(mutatedText([sample], fragments), (source) => {
    const { document, diagnostics } = readStrictXml(source);
    if (diagnostics.length > 0) return;
    expect(shapeOf(document.documentElement)).toEqual(shapeOf(oracle(source).documentElement));
  });
  fc.assert(property, fuzzOptions);
});
