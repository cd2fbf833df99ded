import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { compile } from '../compile/index.ts';
import { format } from './index.ts';
import { randomModule } from './testing/random-module.ts';

const long = 'x'.repeat(90);

const CASES = {
  'indents structure by two spaces': [
    '<ObojoboDraftDoc><Page>\t<hr></hr><ul><li>a</li></ul></Page></ObojoboDraftDoc>',
    [
      '<ObojoboDraftDoc>',
      '  <Page>',
      '    <hr/>',
      '    <ul>',
      '      <li>a</li>',
      '    </ul>',
      '  </Page>',
      '</ObojoboDraftDoc>',
    ],
  ],
  'leaves text as it is written': [
    '<Page><p> a\n    <b  x = "1">&eacute;</b> <![CDATA[<]]></p><pre>\n\tx\n</pre></Page>',
    [
      '<Page>',
      '  <p> a\n    <b  x = "1">&eacute;</b> <![CDATA[<]]></p>',
      '  <pre>\n\tx\n</pre>',
      '</Page>',
    ],
  ],
  'tidies the space around attributes and keeps their values': [
    `<HTML\n\thtml = '<a href="x">\n &amp;</a>' />`,
    [`<HTML html='<a href="x">\n &amp;</a>'/>`],
  ],
  'gives each attribute a line when they do not fit on one': [
    `<Page id="a" title="${long}"><hr/></Page>`,
    ['<Page', '  id="a"', `  title="${long}"`, '>', '  <hr/>', '</Page>'],
  ],
  'keeps one blank line between siblings': [
    '<Page>\n\n<hr/>\n \n\n\n<hr/>\n\n</Page>',
    ['<Page>', '  <hr/>', '', '  <hr/>', '</Page>'],
  ],
  'keeps comments, on their own line or at the end of one': [
    '<!--a--><Page> <!--b-->\n<!--c-->\n<hr/><!--d-->\n<hr/><!--e--></Page>\n<!--f-->',
    [
      '<!--a-->',
      '<Page> <!--b-->',
      '  <!--c-->',
      '  <hr/> <!--d-->',
      '  <hr/>',
      '  <!--e-->',
      '</Page>',
      '<!--f-->',
    ],
  ],
  'keeps the declaration, a DOCTYPE and instructions': [
    '\ufeff \n<?xml version="1.0"?><!DOCTYPE x><Page><?a b?></Page>',
    ['<?xml version="1.0"?>', '<!DOCTYPE x>', '<Page>', '  <?a b?>', '</Page>'],
  ],
  'ends lines with LF': [
    '<Page>\r\n\r\n<p>a\r\nb\rc&#13;</p></Page>',
    ['<Page>', '  <p>a\nb\nc&#13;</p>', '</Page>'],
  ],
  'puts a short row or answer on one line': [
    '<MCChoice><MCAnswer>\n<p>a</p>\n</MCAnswer><table><tr>\n<td>a</td>\n<td/></tr></table></MCChoice>',
    [
      '<MCChoice>',
      '  <MCAnswer><p>a</p></MCAnswer>',
      '  <table>',
      '    <tr><td>a</td><td/></tr>',
      '  </table>',
      '</MCChoice>',
    ],
  ],
  'breaks a long answer': [
    `<MCAnswer><p>${long}</p></MCAnswer>`,
    ['<MCAnswer>', `  <p>${long}</p>`, '</MCAnswer>'],
  ],
  'takes units without a textGroup for text': [
    '<Page><units><u>a</u> <u>b</u></units></Page>',
    ['<Page>', '  <units><u>a</u> <u>b</u></units>', '</Page>'],
  ],
  'tells the solution of edX from that of a Question': [
    '<Question><solution><hr/></solution><problem><solution><hr/> <hr/></solution></problem></Question>',
    [
      '<Question>',
      '  <solution>',
      '    <hr/>',
      '  </solution>',
      '  <problem>',
      '    <solution><hr/> <hr/></solution>',
      '  </problem>',
      '</Question>',
    ],
  ],
  'formats a module that does not compile': [
    '<Pgae><div> <hr/></div></Pgae>',
    ['<Pgae>', '  <div> <hr/></div>', '</Pgae>'],
  ],
};

describe('format', () => {
  test.each(Object.entries(CASES))('%s', (_, [source, lines]) => {
    const xml = `${lines.join('\n')}\n`;
    expect(format(source)).toEqual({ xml, diagnostics: [] });
    expect(format(xml).xml).toBe(xml);
  });

  test('leaves an element with stray text alone, and says so', () => {
    expect(format('<Page><Text>a <b>b</b></Text></Page>')).toMatchObject({
      xml: '<Page>\n  <Text>a <b>b</b></Text>\n</Page>\n',
      diagnostics: [{ rule: 'not-formatted', severity: 'info', from: 6, to: 12 }],
    });
  });

  test('refuses XML that is not well-formed', () => {
    expect(format('<p>a & b</p>')).toMatchObject({
      xml: null,
      diagnostics: [{ rule: 'bare-ampersand', from: 5 }],
    });
  });

  test('gives up indentation sooner than go past the size limit', () => {
    const depth = LIMITS.oboxmlDepth - 1;
    const source = '<Page>'.repeat(depth) + '<hr/>'.repeat(40_000) + '</Page>'.repeat(depth);
    expect(format(source).xml === source.replaceAll('>', '>\n')).toBe(true);
  });

  test('refuses a document that is too deep', () => {
    const { xml, diagnostics } = format('<Page>'.repeat(100_000));
    expect([xml, diagnostics[0].rule]).toEqual([null, 'limit-exceeded']);
  });

  test('keeps the JSON and the comments of random modules, and changes nothing the second time', () => {
    const comments = (xml) => xml.match(/<!--[^]*?-->/g);
    const property = fc.property(randomModule, (source) => {
      const { draft, diagnostics } = compile(source);
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      const { xml } = format(source);
      expect(compile(xml).draft).toEqual(draft);
      expect(comments(xml)).toEqual(comments(source));
      expect(format(xml)).toEqual({ xml, diagnostics: [] });
    });
    fc.assert(property, fuzzOptions);
  });
});
