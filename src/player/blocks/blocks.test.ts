// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import tour from '../../app/documents/examples/tour.xml?raw';
import { multipleChoice, pageOf } from '../testing/markup.ts';
import { show, visitEverything } from '../../app/preview/testing/render.tsx';

test('the tour of every component draws', () => visitEverything(show(tour)));

test.each([
  ['<b>a<i>b</i></b>c', '<b>a<i>b</i></b>c'],
  ['H<sub>2</sub><sup>x<sup>y</sup></sup>', 'H<sub>2</sub><sup>x<sup>y</sup></sup>'],
  ['<code>a</code><q>b</q><del>c</del><u>d</u>', '<code>a</code><q>b</q><del>c</del><u>d</u>'],
  ['a<b></b>b', 'ab'],
  ['&lt;b>a', '&lt;b&gt;a'],
  ['<script class="app" style="top:0">a</script>', '<span>a</span>'],
  ['<color text="url(//example.org)">a</color>', 'a'],
  ['{{assessment:attemptsTaken}}', '{{assessment:attemptsTaken}}'],
])('the text %s', (text, html) => {
  expect(show(pageOf(`<p>${text}</p>`)).all('p.lesson-line')[0].innerHTML).toBe(html);
});

test('only web and mail links work', () => {
  const hrefs = ['https://example.org/', 'mailto:a@example.org', ' javascript:f()', '/x', 'data:,'];
  const preview = show(pageOf(hrefs.map((href) => `<p><a href="${href}">a</a></p>`).join('')));
  expect(preview.all('a').map((link) => link.getAttribute('href'))).toEqual(hrefs.slice(0, 2));
});

test('a list nests by indent, fills skipped levels, and takes markers from its level', () => {
  const preview = show(
    pageOf(`<List>
      <listStyles><type>ordered</type><indents>
        <indent level="0" start="4"/><indent level="2" type="unordered"/>
        <indent level="3" bulletStyle="url(x)"/>
      </indents></listStyles>
      <textGroup><t>a</t><t indent="3">b</t><t>c</t></textGroup>
    </List>`),
  );
  const lists = preview.all('.lesson-list :is(ol, ul)');
  expect(lists.map((list) => `${list.localName} ${list.style.listStyleType}`)).toEqual([
    'ol decimal',
    'ol lower-alpha',
    'ul square',
    'ol upper-alpha',
  ]);
  expect(lists[0].start).toBe(4);
  expect(preview.all('.lesson-list-filler')).toHaveLength(2);
});

test('a table has a header by default, and pads or cuts its items', () => {
  const table = (rows) =>
    `<Table numRows="${rows}" numCols="2"><textGroup><t>a</t><t>b</t><t>c</t></textGroup></Table>`;
  const preview = show(pageOf(table(2) + table(1)));
  expect(preview.texts('th')).toEqual(['a', 'b', 'a', 'b']);
  expect(preview.texts('td')).toEqual(['c', '']);
});

test.each([
  ['<img src="0f8fad5b-d9cb-469f-a165-70867728950e"/>', 'An uploaded image'],
  ['<Figure/>', 'no address'],
  ['<Materia src="https://example.org" widgetEngine="Crossword"/>', 'Materia game: Crossword'],
  ['<Acme.Clock/>', 'Acme.Clock'],
  ['<IFrame src="javascript:f()"/>', 'must begin with https:'],
  ['<YouTube videoId="../x"/>', 'videoId'],
])('%s gets a labelled placeholder', (block, label) => {
  expect(show(pageOf(block)).texts('.lesson-placeholder')[0]).toContain(label);
});

test('external content waits for permission, which outlasts a Reset but not the document', () => {
  const preview = show(
    pageOf(`<img src="https://a.example/x.png"/><YouTube videoId="abc" startTime="3"/>
      <IFrame src="https://b.example/" type="webpage"/><img src="data:image/png,x"/>`),
  );
  const sources = () => preview.all('[src]').map((element) => element.getAttribute('src'));
  expect(sources()).toEqual(['data:image/png,x']);
  expect(preview.texts('.player-consent')[0]).toContain('a.example');

  preview.press('Allow external content', 'Reset', 'View Content', 'Zoom in');
  expect(sources()).toEqual([
    'https://a.example/x.png',
    'https://www.youtube-nocookie.com/embed/abc?start=3',
    'https://b.example/',
    'data:image/png,x',
  ]);
  expect(preview.all('iframe')[1].getAttribute('sandbox')).not.toContain('same-origin');
  expect(preview.page()).toContain('110%');

  preview.update({ documentId: 'another' });
  expect(sources()).toEqual(['data:image/png,x']);
});

describe('huge content is drawn in part', () => {
  test.each([
    ['table', '<Table numRows="999999999" numCols="999999999"><textGroup><t/></textGroup></Table>'],
    ['indent', '<ul><li indent="999999999">a</li></ul>'],
    ['code', `<pre>${'a\n'.repeat(20_000)}</pre>`],
    ['styles', `<p>${'<b>a</b>'.repeat(20_000)}</p>`],
    ['HTML', `<HTML html="${'<p>a'.repeat(20_000)}"/>`],
  ])('%s', (_name, block) => {
    expect(show(pageOf(block)).all('*').length).toBeLessThan(4_000);
  });

  test('and the rest on request', () => {
    const preview = show(pageOf(`<p>${'word '.repeat(2_000)}</p>`.repeat(40)));
    expect(preview.all('p.lesson-line').length).toBeLessThan(40);
    preview.press('Show more');
    expect(preview.all('p.lesson-line')).toHaveLength(40);
  });
});

test('a link or a frame may begin with a host name, as in Obojobo', () => {
  const links = ['www.example.org/a?b', 'setup.md', '../a.b', '#part'].map(
    (href) => `<p><a href="${href}">a</a></p>`,
  );
  const preview = show(pageOf(`${links.join('')}<IFrame src="maps.example.org:8443/x"/>`));
  expect(preview.all('a').map(({ href }) => href)).toEqual(['https://www.example.org/a?b']);
  expect(preview.texts('.player-consent strong')).toEqual(['maps.example.org:8443']);
});

test('other inline tags lose their attributes', () => {
  const preview = show(pageOf('<p><abbr title="x">a</abbr><ruby>b<rt>c</rt></ruby></p>'));
  expect(preview.all('p.lesson-line')[0].innerHTML).toBe('<abbr>a</abbr><ruby>b<rt>c</rt></ruby>');
});

test('a callout is labelled, and the menu lists the questions of an excerpt', () => {
  const styles = ['try-it', 'practice', 'do-this', 'example', 'hint'];
  const excerpts = styles.map(
    (style) => `<Excerpt bodyStyle="callout-${style}"><p>a</p></Excerpt>`,
  );
  const preview = show(
    pageOf(`${excerpts.join('')}<Excerpt>${multipleChoice('?', ['a'])}</Excerpt>`),
  );
  expect(preview.texts('.lesson-callout')).toEqual([
    'Try It',
    'Practice',
    'Do This',
    'Example',
    'Hint',
  ]);
  expect(preview.texts('nav button')).toEqual(['Page 1', 'Question 1']);
});
