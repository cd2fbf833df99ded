import { renderToString } from 'katex';
import { expect, test } from 'vitest';
import { typeset } from './typeset.ts';

test.each([
  String.raw`\def\a#1{\a{#1#1}}\a x`,
  String.raw`\def\a#1{\a{#1}#1}\a{${'x'.repeat(9000)}}`,
  String.raw`\def\a#1{${'#1'.repeat(5000)}}\a{${'x'.repeat(5000)}}`,
  String.raw`\def\a{${'x'.repeat(7000)}}\def\b{${'\\a'.repeat(900)}}\b`,
  String.raw`\def\a{${'x'.repeat(99)}}\def\b{${'\\a'.repeat(30)}}\edef\c{${'\\b'.repeat(30)}}\c`,
  String.raw`\begin{alignat}{999999999}a\end{alignat}`,
  String.raw`\let\b\begin{matrix}\b{alignat}{999999999}a\end{alignat}`,
  String.raw`\@firstoftwo\begin{x}{alignat}{999999999}a\end{alignat}`,
])('a formula that would take all the memory is refused (%#)', (latex) => {
  expect(typeset({ latex, isDisplay: true })).toEqual({
    error: 'This formula is too large to draw.',
  });
});

test.each([
  String.raw`\newcommand{\sq}[1]{#1 \cdot #1}\sq{\sq{x}}`,
  String.raw`\def\a{1}{\def\a{2}\a}\a \let\b=\a \b \let\f=\frac \f12`,
  String.raw`\def\a{x}\edef\b{\a\a}\renewcommand{\a}{y}\a\b`,
  String.raw`\begin{alignat}{2}a&=b&c&=d\end{alignat}`,
  String.raw`\begin {pmatrix}\begin{array}{c|c}1&2\end{array}\\ \begin{alignedat}1 a&b\end{alignedat}\end{pmatrix}`,
  String.raw`\begin{align*}a&=b\\c&=\begin{cases}1&x\end{cases}\end{align*}`,
  String.raw`\color{red}\left(\braket{x|y}\right) \text{\AA\S} \vdots \tag{1}`,
])('%s is drawn as KaTeX draws it', (latex) => {
  const html = renderToString(latex, { displayMode: true, output: 'html' });
  expect(typeset({ latex, isDisplay: true })).toEqual({ html });
});
