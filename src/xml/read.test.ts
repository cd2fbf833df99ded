import { XMLSerializer } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../base/diagnostic.ts';
import { LIMITS } from '../base/limits.ts';
import { SYNTAX_RULES } from './faults.ts';
import { readXml } from './read.ts';
import { attributeOf, childElements, contentRange, spanOf } from './spans.ts';
import { unmark } from './testing/marks.ts';
import { nameRange, valueRange } from './tokens.ts';

const rootOf = (source) => readXml(source).document.documentElement;

describe('the dialect', () => {
  test.each([
    ['\uFEFF \n<?xml version="1.0"?><!DOCTYPE a SYSTEM "x>y"><a>x</a><!-- end -->', 'x'],
    ['<a>1\r\n2\r3&#13;</a>', '1\n2\n3\r'],
    ['<a>1 > 0 ]]></a>', '1 > 0 ]]>'],
    ['<a>&lang;&apos;&AMP;&EACUTE;&Eacute;</a>', "\u2329'&éÉ"],
    ['<a>&#65;&#x41;&#X41;&#x10FFFF;</a>', 'AAA\u{10FFFF}'],
    ['<a><![CDATA[<b> &amp;\r\n]]></a >', '<b> &amp;\n'],
    ['<a>\u2028\u0085</a>', '\u2028\u0085'],
    ['<é:ü-1.x>y</é:ü-1.x>', 'y'],
  ])('reads %j', (source, text) => {
    expect(readXml(source).diagnostics).toEqual([]);
    expect(rootOf(source).textContent).toBe(text);
  });

  test.each([
    ['<a v="<b>&lt;</b>"/>', '<b><</b>'],
    [`<a v = ' \t"x"\r\n'/>`, ' \t"x"\n'],
    ['<a v="1" v="1"/>', '1'],
    ['<a v="QQ==" w="?q="/>', 'QQ=='],
    ['<a xmlns="x" y:v="no" v=""/>', ''],
  ])('reads the value in %j', (source, value) => {
    expect(readXml(source).diagnostics).toEqual([]);
    expect(attributeOf(rootOf(source), 'v').value).toBe(value);
    expect(rootOf(source).getAttribute('v')).toBe(value);
  });

  test('gives a whole xmldom tree', () => {
    const source = '<a id="1" x:y:z="&lt;" __proto__="p">t<b k=""/><!--c--><![CDATA[d]]></a>';
    const { document } = readXml(source);
    expect(new XMLSerializer().serializeToString(document)).toBe(source);
    const [b] = document.getElementsByTagName('b');
    expect(b.parentNode.childNodes.item(1)).toBe(b);
    b.parentNode.replaceChild(document.createElement('i'), b);
    expect(new XMLSerializer().serializeToString(document)).toBe(
      source.replace('<b k=""/>', '<i/>'),
    );
  });

  test('gives every node its place', () => {
    const source = '<a k = "&amp;">x&lt;<!--c--><b/><![CDATA[d]]><?p i?></a>';
    const text = ({ from, to }) => source.slice(from, to);
    const root = rootOf(source);
    const { startTag, endTag } = spanOf(root);
    const attribute = attributeOf(root, 'k');
    expect([startTag, nameRange(startTag), endTag, nameRange(endTag)].map(text)).toEqual([
      '<a k = "&amp;">',
      'a',
      '</a>',
      'a',
    ]);
    expect([attribute, valueRange(attribute)].map(text)).toEqual(['k = "&amp;"', '&amp;']);
    const children = [...root.childNodes].map((node) => text(spanOf(node)));
    expect(children).toEqual(['x&lt;', '<!--c-->', '<b/>', '<![CDATA[d]]>', '<?p i?>']);
    expect(text(contentRange(root))).toBe(children.join(''));
  });
});

// The rule, the text with the fault's range marked, and the text after its fix.
const FAULTS = [
  ['bare-less-than', '<p>a ⟦<⟧ b</p>', '<p>a &lt; b</p>'],
  ['bare-less-than', '<p>⟦<⟧3 <b>x</b></p>', '<p>&lt;3 <b>x</b></p>'],
  ['bare-ampersand', '<p>Q ⟦&⟧ A</p>', '<p>Q &amp; A</p>'],
  ['bare-ampersand', '<a h="?a=1⟦&⟧b=2"/>', '<a h="?a=1&amp;b=2"/>'],
  ['bad-reference', '<p>⟦&check;⟧</p>', '<p>✓</p>'],
  ['bad-reference', '<p>5⟦&nbps;⟧km</p>', '<p>5&nbsp;km</p>'],
  ['bad-reference', '<p>R⟦&D;⟧ then sales</p>', '<p>R&amp;D; then sales</p>'],
  ['bad-reference', '<pre>p = ⟦&count;⟧</pre>', '<pre>p = &amp;count;</pre>'],
  ['bad-reference', '<p>⟦&ccaron;⟧</p>'],
  ['bad-reference', '<p>⟦&constructor;⟧</p>'],
  ['bad-reference', '<p>⟦&#0;⟧</p>'],
  ['bad-reference', '<p>⟦&#x110000;⟧</p>'],
  ['bad-tag', '<a>⟦<b k="1"⟧\n<c/></b></a>', '<a><b k="1">\n<c/></b></a>'],
  ['bad-tag', '<a>⟦<hr⟧\n</a>', '<a><hr/>\n</a>'],
  ['bad-tag', '<a k="1"⟦,⟧ j="2"/>', '<a k="1"  j="2"/>'],
  ['bad-tag', '<a><b>⟦</b⟧\n</a>', '<a><b></b>\n</a>'],
  ['bad-tag', '<a><b>x⟦</>⟧</a>', '<a><b>x</b></a>'],
  ['bad-attribute', '<a ⟦k=“v w”⟧/>', '<a k="v w"/>'],
  ['bad-attribute', '<a ⟦k="v”⟧ j="w"/>', '<a k="v" j="w"/>'],
  ['bad-attribute', '<a ⟦k=1/2⟧/>', '<a k="1/2"/>'],
  ['bad-attribute', '<a ⟦k⟧/>', '<a k="true"/>'],
  ['bad-attribute', '<a k="1"⟦j⟧="2"/>', '<a k="1" j="2"/>'],
  ['bad-attribute', '<a ⟦k="1⟧ j="2"/>', '<a k="1" j="2"/>'],
  ['bad-attribute', '<a ⟦k="1⟧>\n<b j="2"/></a>', '<a k="1">\n<b j="2"/></a>'],
  ['duplicate-attribute', '<a k="1" ⟦k="2"⟧/>'],
  ['bad-comment', '<a><!-- x ⟦--⟧ y --></a>', '<a><!-- x - - y --></a>'],
  ['bad-comment', '<a><!-- x ⟦--⟧-></a>', '<a><!-- x - --></a>'],
  ['bad-doctype', '⟦<!DOCTYPE a [⟧<!ENTITY x "y">]><a/>'],
  ['mismatched-tag', '<a><B>x⟦</b>⟧</a>', '<a><B>x</B></a>'],
  ['mismatched-tag', '<a><b>x⟦</i>⟧</a>', '<a><b>x</b></a>'],
  ['mismatched-tag', '<a><b>x</b>⟦</b>⟧</a>', '<a><b>x</b></a>'],
  ['mismatched-tag', '<p><b>x⟦</p>⟧', '<p><b>x</b></p>'],
  ['mismatched-tag', '<p>x<br>y⟦</p>⟧', '<p>x<br/>y</p>'],
  ['mismatched-tag', '<p><b><i>x⟦</b>⟧y</i></p>', '<p><b><i>x</i></b><i>y</i></p>'],
  ['mismatched-tag', '<p><b><i>x⟦</b>⟧</i></p>', '<p><b><i>x</i></b></p>'],
  ['mismatched-tag', '<a>\n <p>x\n <h1>y</h1>\n⟦</a>⟧', '<a>\n <p>x</p>\n <h1>y</h1>\n</a>'],
  ['mismatched-tag', '<ul><li>x<li>y⟦</ul>⟧', '<ul><li>x</li><li>y</li></ul>'],
  ['unclosed', '<a>\n ⟦<b>⟧\n  <c/>\n', '<a>\n <b>\n  <c/>\n </b>\n</a>\n'],
  ['unclosed', '<a>⟦<!--⟧ x\n</a>', '<a><!-- x -->\n</a>'],
  ['unclosed', '<a>⟦<![CDATA[⟧x</a>', '<a><![CDATA[x]]></a>'],
  ['no-root', '⟦⟧\n<!-- nothing -->'],
  ['outside-root', '<a/>\n ⟦the end⟧\n'],
  ['outside-root', '<a/>⟦<b>⟧</b>'],
];

describe('faults', () => {
  test.each(FAULTS)('%s in %j', (rule, marked, fixed) => {
    const { source, from, to } = unmark(marked);
    const { diagnostics } = readXml(source);
    expect(diagnostics).toMatchObject([{ rule, severity: 'error', from, to }]);
    const { fix } = diagnostics[0];
    expect(fix && applyEdits(source, fix.edits)).toBe(fixed);
    if (fixed) expect(readXml(fixed).diagnostics).toEqual([]);
  });

  test('every rule has a case', () => {
    expect(new Set(FAULTS.map(([rule]) => rule))).toEqual(new Set(SYNTAX_RULES));
  });

  test('a mismatch names the open element and its line', () => {
    expect(readXml('<a>\r\n\r<b></a>').diagnostics[0].message).toMatch(/<b>.* line 3/);
  });

  test('half-typed text still gives a tree', () => {
    const { document } = readXml('<a><b k=1>x</i></b><c');
    const names = childElements(document.documentElement).map(({ tagName }) => tagName);
    expect(names).toEqual(['b', 'c']);
    expect(new XMLSerializer().serializeToString(document)).toBe('<a><b k="1">x</b><c/></a>');
    expect(attributeOf(document.documentElement.firstChild, 'k').value).toBe('1');
  });
});

describe('limits', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  const rules = (source) => readXml(source).diagnostics.map(({ rule }) => rule);

  test('depth', () => {
    expect(rules(nested(LIMITS.oboxmlDepth))).toEqual([]);
    expect(rules(nested(LIMITS.oboxmlDepth + 1))).toEqual(['limit-exceeded']);
  });

  test('size', () => {
    expect(rules(' '.repeat(LIMITS.xmlSize + 1))).toEqual(['limit-exceeded']);
  });

  test('ten thousand attributes', () => {
    const attributes = Array.from({ length: 10_000 }, (_, index) => ` a${index}="${index}"`);
    expect(attributeOf(rootOf(`<a${attributes.join('')}/>`), 'a9999').value).toBe('9999');
  });

  test('a flood of faults is cut short', () => {
    const found = rules(`<a>${'& '.repeat(5000)}</a>`);
    expect(found).toHaveLength(LIMITS.diagnostics + 1);
    expect(found.at(-1)).toBe('too-many-problems');
  });
});
