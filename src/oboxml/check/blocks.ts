// The rules that concern one kind of block.

import type { Element } from '@xmldom/xmldom';
import { nearest } from '../../base/suggest.ts';
import { appendChild, replaceContent } from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { attributeOf, childElements } from '../../xml/spans.ts';
import { startTagOf, tagOf } from '../compile/context.ts';
import { attributeNumber } from '../model/values.ts';
import { makeFix } from '../problems.ts';
import { COMPONENTS, ELEMENTS } from '../schema/index.ts';
import { checkImageAddress } from './addresses.ts';
import { missingAttributeFix } from './attributes.ts';
import type { Checker, Subject } from './checker.ts';
import { childNamed, componentOf, membersOf, valueOf } from './elements.ts';
import { checkLatex } from './latex.ts';
import { checkPlaceholder } from './prose.ts';
import { clickTrigger } from './templates.ts';

const LIST_TYPES = ['ordered', 'unordered'];

export function checkButton({ element }: Subject, checker: Checker): void {
  const at = startTagOf(element);
  const canAdd = checker.understands(element);
  if (!attributeOf(element, 'label') && !childNamed(element, 'textGroup')) {
    const known = COMPONENTS.ActionButton.attributes;
    const fix = missingAttributeFix(
      element,
      'label',
      known,
      canAdd ? 'Continue' : undefined,
      checker,
    );
    const message = 'This button has no words on it. Give it a label.';
    checker.report('missing-attribute', at, message, fix);
  }
  // A misspelt or missing type is reported on the trigger.
  const mayBeClick = (trigger: Element): boolean => {
    const type = valueOf(trigger, 'type');
    return !type || /click/i.test(type) || nearest(type, ['onClick']) !== undefined;
  };
  if (membersOf(element, 'trigger', 'triggers').some(mayBeClick)) return;
  const triggers = childNamed(element, 'triggers');
  const trigger = clickTrigger('<action type="nav:next"/>');
  const markup = triggers ? trigger : `<triggers>${trigger}</triggers>`;
  const edit = appendChild(checker.source, triggers ?? element, markup);
  const hasRoom = canAdd && !attributeOf(element, 'triggers');
  const fix = hasRoom ? makeFix('Make it go to the next page', edit) : undefined;
  const message = 'Nothing happens when this button is pressed. Give it an onClick trigger.';
  checker.report('button-does-nothing', at, message, fix);
}

export function checkFigure({ element }: Subject, checker: Checker): void {
  const image = (element.tagName !== 'img' && childNamed(element, 'img')) || element;
  const has = (name: string): boolean =>
    Boolean(attributeOf(image, name) ?? attributeOf(element, name));
  const shorthand = ELEMENTS.get(image.tagName);
  const schema = shorthand?.category === 'shorthand' ? shorthand : COMPONENTS.Figure;
  const address = schema === COMPONENTS.Figure ? 'url' : 'src';
  if (!has(address) && !has('url')) {
    const fix = missingAttributeFix(image, address, schema.attributes, '', checker);
    const message = `${tagOf(image)} needs the image's address in ${address}. Learners see an empty box without it.`;
    checker.report('missing-attribute', startTagOf(image), message, fix);
  }
  const url = attributeOf(image, address) ?? attributeOf(image, 'url');
  if (url) {
    checkImageAddress(url, checker);
    checkPlaceholder(url.value, url, checker);
  }
  if (!has('alt')) {
    const message =
      'Screen readers have no description of this image. Say what it shows in alt, or leave that empty if it is decoration.';
    const fix = missingAttributeFix(image, 'alt', schema.attributes, '', checker);
    checker.report('missing-alt', startTagOf(image), message, fix);
  }
}

export function checkEquation({ element }: Subject, checker: Checker): void {
  const latex = attributeOf(element, 'latex');
  if (latex) checkLatex(latex.value, true, latex, checker);
}

export function checkHeading({ element }: Subject, checker: Checker): void {
  const written = /^h(\d)$/.exec(element.tagName)?.[1] ?? valueOf(element, 'headingLevel');
  const level = attributeNumber(written) ?? 1;
  let page = element.parentNode;
  while (page && componentOf(page.nodeName, checker.types) !== 'Page') page = page.parentNode;
  const previous = checker.headingLevels.get(page) ?? Infinity;
  checker.headingLevels.set(page, level);
  if (level <= previous + 1 || level > 6) return;
  const message = `This heading goes from level ${previous} to level ${level}. Screen readers give the outline by levels, so the next is ${previous + 1}.`;
  checker.report('heading-skip', startTagOf(element), message);
}

/** Checks the `type` element of `listStyles`. */
export function checkListType(element: Element, checker: Checker): void {
  const type = element.textContent?.trim() ?? '';
  // The compiler refuses a type that is empty or holds a tag.
  if (type === '' || childElements(element).length > 0 || LIST_TYPES.includes(type)) return;
  const suggestion = nearest(type, LIST_TYPES);
  const fix = suggestion
    ? makeFix(`Change it to ${suggestion}`, replaceContent(checker.source, element, suggestion))
    : undefined;
  const message = `The type of a list is ordered or unordered, not "${excerpt(type)}". Obojobo shows bullets.`;
  checker.report('bad-attribute-value', startTagOf(element), message, fix);
}
