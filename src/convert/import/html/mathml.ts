import * as latex from './latex.ts';
import type { Rule } from './reader.ts';
import { type Element, elementsIn, findAll, localName, textOf } from './tree.ts';

/** Most programs that write MathML keep the LaTeX that it came from. */
export const readMathMl: Rule = (math, place, { flow }) => {
  const [annotation] = findAll(math, ({ attributes }) => /\btex$/i.test(attributes.encoding ?? ''));
  const source = math.attributes.alttext ?? (annotation ? textOf(annotation) : toLatex(math));
  flow.addFormula(source, math.attributes.display === 'block', place);
};

function toLatex(element: Element): string {
  const name = localName(element);
  const children = elementsIn(element);
  if (name === 'mtable') return latex.matrix(children.map((row) => elementsIn(row).map(toLatex)));
  if (name.startsWith('annotation')) return '';

  const parts = children.map(toLatex);
  const [first = '', second = '', third = ''] = parts;
  switch (name) {
    case 'mi':
    case 'mn':
    case 'mo':
      return latex.symbols(textOf(element).trim());
    case 'mtext':
    case 'ms':
      return latex.words(textOf(element));
    case 'mspace':
      return '\\;';
    case 'mfrac':
      return `\\frac{${first}}{${second}}`;
    case 'msqrt':
      return latex.root(parts.join(''), '');
    case 'mroot':
      return latex.root(first, second);
    case 'msub':
      return latex.scripted(first, second, '');
    case 'msup':
      return latex.scripted(first, '', second);
    case 'msubsup':
    case 'munderover':
      return latex.scripted(first, second, third);
    case 'munder':
    case 'mover': {
      const accent = latex.accentOf(textOf(children[1]).trim());
      return accent ? `${accent}{${first}}` : `\\${name.slice(1)}set{${second}}{${first}}`;
    }
    case 'mfenced': {
      const { open = '(', close = ')' } = element.attributes;
      return latex.fenced(open, parts.join(', '), close);
    }
    default:
      return children.length > 0 ? parts.join('') : latex.symbols(textOf(element).trim());
  }
}
