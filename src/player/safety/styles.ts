/** Styles that dress an element, as opposed to those that could lift it out of its block. */
const PROPERTY =
  /^(color|background-color|border(?!-image).*|(margin|padding|font|text-decoration).*|(min-|max-)?(width|height)|line-height|letter-spacing|text-(align|indent|transform)|vertical-align|white-space.*|list-style-type|float|clear|display|flex.*|(row-|column-)?gap|(align|justify)-.*|grid-template-columns|opacity|fill|stroke.*)$/;

const FUNCTIONS = /\b(rgba?|hsla?|hwb|(ok)?(lab|lch)|calc|translate|scale|rotate|matrix)\(/gi;

/** Whether a CSS value is free of `url()` and its kin, and of escapes that could spell them. */
export function isPlainValue(value: string): boolean {
  return !/[(\\]/.test(value.replaceAll(FUNCTIONS, ''));
}

/** Removes the declarations that are not safe, and returns their properties. */
export function filterStyle(element: Element & ElementCSSInlineStyle): string[] {
  const { style } = element;
  const declared = Array.from(style, (name) => ({ name, value: style.getPropertyValue(name) }));
  element.removeAttribute('style');

  const removed: string[] = [];
  for (const { name, value } of declared) {
    if (PROPERTY.test(name) && isPlainValue(value)) style.setProperty(name, value);
    // A shorthand such as `background` spells out parts that the author never wrote.
    else if (value !== 'initial') removed.push(name);
  }
  return removed;
}
