// What learners get as meant, but Obojobo's visual editor crashes on or loses.

import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { appendChild, insertAt, insertChild, removeMarkup, wrap } from '../../xml/edits.ts';
import { attributeOf, childElements, isText, spanOf } from '../../xml/spans.ts';
import { type Attribute, valueRange } from '../../xml/tokens.ts';
import { typedText } from '../compile/attributes.ts';
import { startTagOf, tagOf } from '../compile/context.ts';
import type { ComponentName } from '../component-types.ts';
import { makeFix } from '../problems.ts';
import { COMPONENTS } from '../schema/index.ts';
import { missingAttributeFix } from './attributes.ts';
import type { Checker, Subject } from './checker.ts';
import { childNamed, valueOf } from './elements.ts';
import { childTemplate } from './templates.ts';

export const CRASH = "Obojobo's visual editor goes blank";
export const LOST = "Obojobo's visual editor drops it at the first save";

/** The attribute of each component that the editor can take only as a string. */
const WORDS: Partial<Record<ComponentName, string>> = {
  ActionButton: 'label',
  Assessment: 'title',
  Excerpt: 'citation',
  HTML: 'html',
};

const EDX_MARKUP = ['label', 'description', 'choice', 'choicehint', 'solution'];

export function isNumberOrBoolean(text: string): boolean {
  return typeof typedText(text) !== 'string';
}

function readAs(text: string): string {
  return `Obojobo reads ${text} as a ${typeof typedText(text)}, not as text`;
}

function spaceFix(attribute: Attribute): Fix {
  return makeFix('Add a space after it', insertAt(valueRange(attribute).to, ' '));
}

export function checkWords({ element, component }: Subject, checker: Checker): void {
  const attribute = attributeOf(element, WORDS[component] ?? '');
  if (!attribute || !isNumberOrBoolean(attribute.value)) return;
  if (component === 'ActionButton' && childNamed(element, 'textGroup')) return;
  const isBlank = component === 'ActionButton' && !typedText(attribute.value);
  const outcome = isBlank ? 'the button is blank, and its' : 'its';
  const message = `${readAs(attribute.value)}, so ${outcome} visual editor crashes. A space after it keeps it text.`;
  const severity = isBlank ? 'error' : 'warning';
  checker.report('editor-crash', attribute, message, spaceFix(attribute), severity);
}

/** Each part of an edX question becomes the `html` of an HTML block, which is trimmed and typed. */
export function checkEdxWords(extension: Element, checker: Checker): void {
  for (const part of EDX_MARKUP.flatMap((name) => [...extension.getElementsByTagName(name)])) {
    const [text, another] = [...part.childNodes].filter(
      (node) => node.nodeName !== 'choicehint' && (!isText(node) || node.data.trim()),
    );
    const value = text && !another && isText(text) ? text.data.trim() : '';
    if (!text || !isNumberOrBoolean(value) || valueOf(part, 'label')) continue;
    const fix = makeFix('Put it in a <span>', wrap(spanOf(text), '<span>', '</span>'));
    const message = `${readAs(value)}, so its visual editor crashes. A tag around it keeps it text.`;
    checker.report('editor-crash', startTagOf(part), message, fix);
  }
}

export function checkExcerpt({ element }: Subject, checker: Checker): void {
  if (element.hasAttribute('citation')) return;
  const fix = missingAttributeFix(element, 'citation', COMPONENTS.Excerpt.attributes, '', checker);
  const message = `${CRASH} on an Excerpt without a citation. An empty one will do.`;
  checker.report('editor-crash', startTagOf(element), message, fix);
}

export function checkListStyles({ element }: Subject, checker: Checker): void {
  // The compiler makes listStyles of the shorthand and of a `type`.
  const hasStyles = /^(un)?ordered$/.test(valueOf(element, 'type') ?? '');
  if (/^[uo]l$/.test(element.tagName) || hasStyles || childNamed(element, 'listStyles')) return;
  const markup = '<listStyles><type>unordered</type></listStyles>';
  const edit = insertChild(checker.source, element, markup, childElements(element)[0]);
  const canAdd = checker.understands(element) && !element.hasAttribute('listStyles');
  const fix = canAdd ? makeFix('Add <listStyles>', edit) : undefined;
  const message = `${CRASH} on a <List> without <listStyles>. Add them, or write <ul>.`;
  checker.report('editor-crash', startTagOf(element), message, fix);
}

export function checkNesting({ element, scope }: Subject, checker: Checker): void {
  if (!scope.isNested || scope.parent === 'QuestionBank') return;
  const message = `${CRASH} on a question inside a solution or score page. Move it to an ordinary page.`;
  checker.report('editor-crash', startTagOf(element), message);
}

export function reportEmpty({ element, component }: Subject, checker: Checker): void {
  const { source } = checker;
  const fix = /Feedback|Bank/.test(component)
    ? makeFix('Remove it', removeMarkup(source, spanOf(element)))
    : makeFix('Add a paragraph', appendChild(source, element, childTemplate('Text')));
  const message = `${CRASH} on an empty ${tagOf(element)}. Put something in it, or remove it.`;
  const offered = checker.understands(element) ? fix : undefined;
  checker.report('editor-crash', startTagOf(element), message, offered);
}

/** The words of a Question, or of its MCAssessment. */
export function checkLabels({ element, component }: Subject, checker: Checker): void {
  for (const name of ['title', 'correctLabels', 'incorrectLabels']) {
    const attribute = attributeOf(element, name);
    if (!attribute?.value || (name === 'title' && component !== 'Question')) continue;
    if (name !== 'title' && isNumberOrBoolean(attribute.value)) {
      const message = `${readAs(attribute.value)}, and shows its own verdict instead. A space after it keeps it text.`;
      checker.report('bad-attribute-value', attribute, message, spaceFix(attribute));
    } else {
      checker.report('editor-loses', attribute, `A question's ${name} works, but ${LOST}.`);
    }
  }
}
