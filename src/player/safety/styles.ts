import { isSafeStyle } from '../../oboxml/model/safe-markup.ts';

/** Removes the declarations that are not safe, and returns their properties. */
export function filterStyle(element: Element & ElementCSSInlineStyle): string[] {
  const { style } = element;
  const declared = Array.from(style, (name) => ({ name, value: style.getPropertyValue(name) }));
  element.removeAttribute('style');

  const removed: string[] = [];
  for (const { name, value } of declared) {
    if (isSafeStyle(name, value)) style.setProperty(name, value);
    else removed.push(name);
  }
  return removed;
}
