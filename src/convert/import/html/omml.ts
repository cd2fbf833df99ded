// Word's equations (Office Math Markup) as LaTeX. They come in a .docx and on the clipboard.
import * as latex from './latex.ts';
import {
  attributeOf,
  childNamed,
  element,
  type Element,
  elementsIn,
  findAll,
  isElement,
  localName,
  lossElement,
  textOf,
} from './tree.ts';

/** These only hold other constructs. */
const HOLDERS = new Set('omath e num den sub sup deg lim fname box ins span i b'.split(' '));

/** An `oMath` or an `oMathPara` as `math` elements, with a mark for each construct that is lost. */
export function readEquations(equation: Element): Element {
  const isDisplay = localName(equation) === 'omathpara';
  const formulas = isDisplay
    ? findAll(equation, (inner) => localName(inner) === 'omath')
    : [equation];
  const unknown = new Set<string>();
  const maths = formulas.map((formula) =>
    element('math', {
      alttext: toLatex(formula, unknown),
      display: isDisplay ? 'block' : undefined,
    }),
  );
  const message = 'Part of an equation was kept without its layout.';
  const losses = [...unknown].map((subject) => lossElement(message, subject));
  return element('span', {}, [...maths, ...losses]);
}

function isProperties(child: Element): boolean {
  return localName(child).endsWith('pr');
}

/** A setting of a construct, such as `naryPr/chr/@val`. One without a value is switched on. */
function setting(construct: Element, name: string): string | undefined {
  const properties = elementsIn(construct).filter(isProperties);
  const found = properties.map((holder) => childNamed(holder, name)).find(Boolean);
  return found && (attributeOf(found, 'val') ?? 'on');
}

function toLatex(construct: Element | undefined, unknown: Set<string>): string {
  if (!construct) return '';
  const name = localName(construct);
  const inner = (child: Element | undefined): string => toLatex(child, unknown);
  const part = (partName: string): string => inner(childNamed(construct, partName)).trim();
  const all = (parent: Element, partName: string): Element[] =>
    elementsIn(parent).filter((child) => localName(child) === partName);

  switch (name) {
    case 'r':
      return runToLatex(construct);
    case 'f': {
      const [top, bottom] = [part('num'), part('den')];
      const type = setting(construct, 'type');
      if (type === 'noBar') return `{${top} \\atop ${bottom}}`;
      return type === 'lin' ? `{${top}}/{${bottom}}` : `\\frac{${top}}{${bottom}}`;
    }
    case 'ssub':
    case 'ssup':
    case 'ssubsup':
      return latex.scripted(part('e'), part('sub'), part('sup'));
    case 'spre':
      return latex.scripted('', part('sub'), part('sup')) + part('e');
    case 'rad':
      return latex.root(part('e'), part('deg'));
    case 'nary': {
      const operator = latex.symbols(setting(construct, 'chr') ?? '∫');
      return `${latex.scripted(operator, part('sub'), part('sup'))} ${part('e')}`;
    }
    case 'd': {
      const separator = latex.symbols(setting(construct, 'sepchr') ?? '|');
      const content = all(construct, 'e').map(inner).join(separator);
      const opening = setting(construct, 'begchr') ?? '(';
      return latex.fenced(opening, content, setting(construct, 'endchr') ?? ')');
    }
    case 'func':
      return `${part('fname').replace(/^[a-zA-Z]{2,}$/, '\\operatorname{$&}')} ${part('e')}`;
    case 'limlow': {
      const [base, limit] = [part('e'), part('lim')];
      return /^\\[a-z]+$/.test(base)
        ? latex.scripted(base, limit, '')
        : `\\underset{${limit}}{${base}}`;
    }
    case 'limupp':
      return `\\overset{${part('lim')}}{${part('e')}}`;
    case 'acc':
    case 'groupchr': {
      const character = setting(construct, 'chr') ?? (name === 'acc' ? '^' : '⏟');
      return `${latex.accentOf(character) ?? `\\overset{${latex.symbols(character)}}`}{${part('e')}}`;
    }
    case 'bar':
      return `\\${setting(construct, 'pos') === 'bot' ? 'under' : 'over'}line{${part('e')}}`;
    case 'borderbox':
      return `\\boxed{${part('e')}}`;
    case 'm':
      return latex.matrix(all(construct, 'mr').map((row) => all(row, 'e').map(inner)));
    case 'eqarr': {
      const rows = all(construct, 'e').map((row) => [inner(row).replaceAll('\\&', '&')]);
      return latex.matrix(rows, 'aligned');
    }
    default: {
      if (isProperties(construct) || name === 'del') return '';
      const content = elementsIn(construct).map(inner).join('');
      if (content !== '' && !HOLDERS.has(name)) unknown.add(content);
      return content;
    }
  }
}

const SCRIPTS = new Map([
  ['double-struck', '\\mathbb'],
  ['script', '\\mathcal'],
  ['fraktur', '\\mathfrak'],
]);

function runToLatex(run: Element): string {
  // In a file the text is in `t`. On the clipboard it stands in the run itself.
  const content = childNamed(run, 't') ? elementsIn(run) : run.children;
  const shown = content.filter((child) => !isElement(child) || !isProperties(child));
  const text = shown.map(textOf).join('');
  if (setting(run, 'nor')) return latex.words(text);

  const symbols = latex.symbols(text);
  const style = setting(run, 'sty');
  const isUprightWord = style === 'p' && /^[a-zA-Z]{2,}$/.test(symbols);
  const ownFont = style?.startsWith('b') ? '\\mathbf' : SCRIPTS.get(setting(run, 'scr') ?? '');
  const font = isUprightWord ? '\\mathrm' : ownFont;
  return font ? `${font}{${symbols}}` : symbols;
}
