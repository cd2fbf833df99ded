import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';
import { typeset } from './typeset.ts';

const require = createRequire(import.meta.url);
const obojobo = require('katex-obojobo');

function worksInObojobo(latex: string) {
  try {
    return Boolean(obojobo.renderToString(latex, { displayMode: true, strict: 'ignore' }));
  } catch {
    return false;
  }
}

const differs = (latex) => worksInObojobo(latex) !== 'html' in typeset({ latex, isDisplay: true });

test('every command that our KaTeX names is taken or refused as in 0.13.1', () => {
  expect(obojobo.version).toBe('0.13.1');
  // Both write of missing font metrics, and \message and \show write what they are given.
  for (const method of ['log', 'warn', 'error']) vi.spyOn(console, method).mockReturnValue();
  const source = readFileSync(require.resolve('katex'), 'utf8');
  const commands = new Set(source.match(/(?<=\\)\\(?:[a-zA-Z]+(?![a-zA-Z@])|[^\\a-zA-Z\n])/g));
  // Ours is switched off, with the others that write to the console.
  commands.delete('\\show');
  expect(commands.size).toBeGreaterThan(1000);
  const formulas = [...commands, ...Array.from('®őűŐŰ⋮·é≠')]
    .flatMap((command) => [`${command} {a}{b}{c}`, `${command} {1em}{1em}`])
    .flatMap((latex) => [latex, `\\text{${latex}}`]);
  expect(formulas.filter(differs)).toEqual([]);
  vi.restoreAllMocks();
}, 60_000);

test.each([
  String.raw`\begin{align}a\tag1\\b\tag2\end{align}`,
  String.raw`\begin{align}a\tag1\\b\end{align} % \tag`,
  String.raw`\newcommand{\set}[1]{\{#1\}}\set a`,
  String.raw`\renewcommand{\set}{a}`,
  String.raw`\verb|\set| \\set`,
  String.raw`\text{$\S$}`,
  String.raw`\text{$a$\S}\vdots`,
  String.raw`\operatorname{f}\limits_a`,
  String.raw`\operatorname*{f}\limits_a`,
  String.raw`\color{#11223344}a`,
  String.raw`e^\int`,
  String.raw`e^\imath`,
  String.raw`e^{\imath} x_\neg`,
  'a\\\nb',
  'a\\\\\nb',
])('%j is taken or refused as in 0.13.1', (latex) => {
  expect(differs(latex)).toBe(false);
});

test('the refusal names the command', () => {
  expect(typeset({ latex: '\\set{x}', isDisplay: false }).error).toMatch(/does not have \\set$/);
});
