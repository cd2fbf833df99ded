import { describe, expect, test } from 'vitest';
import { blocksOf, imported } from '../testing/imported.ts';

test.each([
  ['Hard\nwrapped ~~x~~', '<p>Hard wrapped <del>x</del></p>'],
  [
    '$5 or $10, $HOME and $PATH, $p < .05$',
    '<p>$5 or $10, $HOME and $PATH, <latex>p &lt; .05</latex></p>',
  ],
  ['$a_1 * b_2 * c$ and `$x$`', '<p><latex>a_1 * b_2 * c</latex> and <code>$x$</code></p>'],
  ['\\(x^2\\) as in \\[1\\]', '<p><latex>x^2</latex> as in [1]</p>'],
  ['So\n$$\na\n- b\n$$\nholds', '<p>So</p><MathEquation latex="a - b"/><p>holds</p>'],
  [
    'A List<String>, if x<y and y>z or a<b and c>d',
    '<p>A List&lt;String&gt;, if x&lt;y and y&gt;z or a&lt;b and c&gt;d</p>',
  ],
  ['Press <kbd>A</kbd> <span>in README.md', '<p>Press <code>A</code> in README.md</p>'],
  ['H~2~O, m^2^ and 2^3^4', '<p>H<sub>2</sub>O, m<sup>2</sup> and 2^3^4</p>'],
  [
    'a | b\n-|-\n$|x|$ | 2 | 3',
    '<table><tr><th>a</th><th>b</th></tr><tr><td><latex>|x|</latex></td><td>2 | 3</td></tr></table>',
  ],
  ['+---+\n| a |\n+---+', '<pre>+---+\n| a |\n+---+</pre>'],
  ['+++\ntitle = "T"\n+++\n![](https://youtu.be/abcdefghijk)', '<YouTube videoId="abcdefghijk"/>'],
  ['- [x] done\n- [ ] not', '<ul><li>☑ done</li><li>☐ not</li></ul>'],
  ['a[^n]\n\n[^n]: Note', '<p>a<sup>1</sup></p><hr/><p><sup>1</sup> Note</p>'],
  [
    '![](https://a.example/i){alt=\'A "b"\'}',
    `<img src="https://a.example/i" alt='A "b"' size="custom"/>`,
  ],
  [
    ':::: {.aside}\na\n::: solution\nb\n:::\n::::',
    expect.stringMatching(
      /^<Excerpt[^>]*><p>a<\/p><Excerpt[^>]*><p><b>Solution<\/b><\/p><p>b<\/p><\/Excerpt><\/Excerpt>$/,
    ),
  ],
  [
    'See [the guide][elsewhere], not a[i][j]',
    expect.stringMatching(/^<p>See the guide, not a\[i\]\[j\]<\/p><!--/),
  ],
])('%j', async (markdown, expected) => {
  expect(await blocksOf(markdown, 'markdown')).toEqual(expected);
});

test.each([
  ['---\ntitle: "Tides: *why*"\n---\n# A\na\n# B {#b}\nb', 'Tides: why', ['A', 'B']],
  ['# Tides\nFirst.\n## A\n### Deep\n## B', 'Tides', ['Introduction', 'A', 'B']],
  ['# Tides\n## A\na', 'Tides', ['A']],
  ['### A\n```\n# no\n```\n> # no\n\n::: note\n# no\n:::\n### B', 'week 1', ['A', 'B']],
  ['---\nJust words.\n\n---\nMore.', 'week 1', ['week 1']],
])('the title and pages of %j', async (markdown, title, pages) => {
  const { draft, nodes } = await imported(markdown, { name: 'notes/week_1.md' });
  expect(draft.content.title).toBe(title);
  expect(nodes('Page').map(({ content }) => content.title)).toEqual(pages);
});

describe('questions in a lesson', () => {
  const LESSON = `# Tides\n\n## Why\n\n${'The Moon pulls the sea. '.repeat(30)}\n\n## Check\n\n`;

  test('become practice where they have a key, and stay text where they have none', async () => {
    const { nodes, xml, diagnostics } = await imported(
      `${LESSON}Which pulls?\na) Wind\n*b) Moon\n\n1. When?\n   a. Now\n   b. Then\n\nDone.`,
    );
    expect(nodes('Assessment')).toEqual([]);
    expect(nodes('MCChoice').map(({ content }) => content.score)).toEqual([0, 100]);
    expect(xml).toMatch(/<\/Question>\s*<ol>\s*<li>When\?&#10;a. Now[^]*Done/);
    expect(diagnostics).toEqual([]);
  });

  test('are read from LiaScript', async () => {
    const { nodes, xml, messages } = await imported(
      `<!--\ntitle: Sea\n-->\n${LESSON}@intro\n\nWhich?\n\n    [[X]] *Moon*\n    [[ ]] Wind\n    [[?]] Look up\n    ***\n    <div>Gravity.</div>\n    ***\n\nName it.\n\n[[neap]]\n***\nA neap.\n***\n`,
    );
    expect(nodes('MCAssessment')).toMatchObject([{ content: { responseType: 'pick-all' } }]);
    expect(xml).toMatch(
      /<Question>\s*<p>Which\?[^]*<i>Moon<\/i>[^]*<solution>[^]*Gravity[^]*Name it\.[^]*A neap\./,
    );
    expect(messages).toEqual(
      [/@intro/, /hints/, /^Question 2, "Name it\."/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
  });
});
