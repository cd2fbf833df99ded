import fc from 'fast-check';
import { applyEdits } from '../../../base/diagnostic.ts';
import { check } from '../../check/index.ts';

/** What an author gets who takes the first fix in Problems until none is left. */
export function takeFirstFixes(source: string) {
  let text = source;
  for (let round = 0; round < 200; round++) {
    const fix = check(text).find((problem) => problem.fix)?.fix;
    if (!fix) return text;
    text = applyEdits(text, fix.edits);
  }
  throw new Error(`The fixes never end:\n${text}`);
}

const WORDS = 'tide Moon sea high low water range coast shore wave pull Earth'.split(' ');
const words = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 })
  .map((all) => all.join(' '));
const sentence = fc.constantFrom(
  'if x&lt;y and y>z then',
  'when P&lt;MC it falls, and when P>MC it rises',
  'for 0&lt;p&lt;1',
  'a&lt;b and b>c',
  'depth &lt; 5',
  'supply &amp; demand',
  'R&amp;D',
  'he said "ebb"',
  'a List&lt;Wave> type',
);
const tagged = (name: string, content: fc.Arbitrary<string>, attributes = fc.constant('')) =>
  fc.tuple(attributes, content).map(([given, inner]) => `<${name}${given}>${inner}</${name}>`);
const styled = fc.oneof(
  tagged('b', words),
  tagged('i', words),
  tagged('latex', fc.constantFrom('x^2', 'a&lt;b')),
  tagged('a', words, fc.constant(' href="https://example.org/watch?v=abc&amp;t=5"')),
);
// Plain words stand between the styles, so that the module is portable.
const prose = fc
  .tuple(words, fc.array(fc.tuple(fc.oneof(styled, sentence), words), { maxLength: 2 }))
  .map((parts) => `${parts.flat(2).join(' ')}.`);
const value = fc.oneof(
  words,
  fc.constantFrom(
    'Buyers’ and sellers’ choices',
    'The “dark side” of it',
    'What is a &quot;tide&quot;?',
  ),
);
const lines = (part: fc.Arbitrary<string>, layout: string) =>
  fc
    .array(part, { minLength: 1, maxLength: 3 })
    .map((all) => all.map((each) => layout + each).join('') + layout);

function pageWith(layout: string) {
  const formula = fc.constantFrom('E=mc^2', 'a + b = c', 'y > x', "f'(x)");
  const block = fc.oneof(
    tagged('p', prose),
    tagged('h2', words),
    tagged('pre', fc.constant('for (i=0; i&lt;n; i++) { if (a[i]>max) max = a[i]; }')),
    tagged('ul', lines(tagged('li', prose), layout)),
    tagged('table', tagged('tr', lines(tagged('td', words), layout))),
    fc.tuple(formula, value).map(([latex, alt]) => `<MathEquation latex="${latex}" alt="${alt}"/>`),
    value.map((alt) => `<img src="https://example.org/a.png" alt="${alt}"/>`),
  );
  return tagged(
    'Page',
    lines(block, layout),
    value.map((title) => ` title="${title}"`),
  );
}

/** A module with no fault in it, on one line, on many, or indented. */
export const soundModule = fc
  .constantFrom('', '\n', '\n  ')
  .chain((layout) => lines(pageWith(layout), layout))
  .map(
    (pages) =>
      `<ObojoboDraftDoc><Module title="Tides"><Content>${pages}</Content></Module></ObojoboDraftDoc>`,
  );

/** What authors do: a pattern in a sound module, and what they type in its place. */
const SLIPS: [RegExp, (match: RegExpExecArray) => string][] = [
  [/&lt;/g, () => '<'],
  [/&amp;/g, () => '&'],
  [/="([^"]*)"(?=[ />])/g, ([, text]) => `=“${text}”`],
  [/="([^"]*)"(?=[ />])/g, ([, text]) => `=”${text}”`],
  [/="([^"]*)"(?=[ />])/g, ([, text]) => `="${text}”`],
  [/="([^"]*)"(?=[ />])/g, ([, text]) => `="${text}`],
  [/="([^"]*)"(?=[ />])/g, ([, text]) => `=${text}"`],
  [/="([^">“]*)"(?=[ />])/g, ([, text]) => `=${text}`],
  [/&quot;tide&quot;/g, () => '"tide"'],
  [/<\/\w+>/g, () => ''],
  [/<\/(\w+)>/g, ([, name]) => `<${name}>`],
  [/<\/(\w+)>/g, ([, name]) => `</${name}`],
  [/<\/(\w+)>/g, ([, name]) => `</${name.toUpperCase()}>`],
  [/<\/\w+>/g, ([tag]) => tag + tag],
  [/<\/(p|h2|li|td|b|i)>/g, ([, name]) => `<\\${name}>`],
  [/<\/(p|h2|li|td|b|i)>/g, ([, name]) => `<${name}/>`],
  [/<\/(p|h2|li|td|b|i)>/g, ([, name]) => `/${name}>`],
  [/ (alt|latex|title)=/g, ([, name]) => ` ${name[0]}${name[2]}${name[1]}${name.slice(3)}=`],
  [/<(?:p|h2|li|td|b|i)>/g, ([tag]) => tag.slice(0, -1)],
  [/<(?:p|h2|li|b|i)>/g, () => ''],
  [/<(?:p|h2|li)>/g, ([tag]) => tag.slice(1)],
  [/<\/(?:p|h2|li|ul)>/g, ([tag]) => `${tag}>`],
  [/<p>(.*?)<\/p>/g, ([, text]) => `\n${text}\n`],
  [/"\/>/g, () => '">'],
  [/<(?:Page [^>]*|a [^>]*|p|h2|ul|li|tr|td|b|i)>/g, ([tag]) => `${tag.slice(0, -1)}/>`],
  [/^[^]*$/g, ([all]) => `\`\`\`xml\n${all}\n\`\`\``],
];

export const slip = fc.tuple(fc.nat(SLIPS.length - 1), fc.nat());

export function withSlip(source: string, [kind, place]: [number, number]) {
  const [pattern, typed] = SLIPS[kind];
  const matches = [...source.matchAll(pattern)];
  const match = matches[place % matches.length];
  if (!match) return source;
  return source.slice(0, match.index) + typed(match) + source.slice(match.index + match[0].length);
}
