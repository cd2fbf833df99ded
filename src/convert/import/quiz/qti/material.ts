// The words and pictures of QTI 1.2.
import type { Element } from '@xmldom/xmldom';
import { attribute, children, imageHtml, innerHtml, nameOf, textOf } from '../elements.ts';
import { formattedHtml, plainHtml } from '../formatted-text.ts';
import type { Html } from '../record.ts';

/** All the material below an element, but for that of its choices. */
export function materialIn(parent: Element | undefined): Html {
  return children(parent).map(materialOf).join('');
}

function materialOf(element: Element): Html {
  const name = nameOf(element);
  const address = attribute(element, 'uri');
  if (/^(response_label|altmaterial)$/.test(name)) return '';
  if (name === 'material') return `<div>${materialIn(element)}</div>`;
  if (name === 'matbreak') return '<br>';
  if (/^mat(text|emtext|_formattedtext)$/.test(name)) return wordsOf(element);
  if (!/^mat(image|audio|video|application)$/.test(name)) return materialIn(element);

  const embedded = textOf(element).replace(/\s/g, '');
  const type = attribute(element, 'imagtype') || 'image/jpeg';
  const source = address || (embedded && `data:${type};base64,${embedded}`);
  return source && imageHtml(source, attribute(element, 'label'));
}

function wordsOf(element: Element): Html {
  // Some programs forget to escape their HTML.
  if (children(element).length > 0) return innerHtml(element, () => undefined);
  const type = attribute(element, 'texttype') || attribute(element, 'type');
  const text = element.textContent ?? '';
  if (/html/i.test(type)) return text;
  return /plain/i.test(type) ? plainHtml(text) : formattedHtml(text, undefined);
}

/** Every `fieldlabel` and `fieldentry` pair of the element's own metadata. */
export function fieldsOf(owner: Element): Map<string, string> {
  const fields = new Map<string, string>();
  const visit = (element: Element): void => {
    const [label, entry] = children(element);
    if (label && nameOf(label) === 'fieldlabel') fields.set(textOf(label), textOf(entry));
    else if (label) children(element).forEach(visit);
    else fields.set(nameOf(element), textOf(element));
  };
  children(owner)
    .filter((element) => nameOf(element).endsWith('metadata'))
    .forEach(visit);
  return fields;
}
