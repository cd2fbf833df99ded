import { excerpt } from '../../xml/faults.ts';
import { type SourceElement, tokensIn } from './element.ts';

const ENOUGH_SOURCE = 1000;

/** The first words inside an element. */
function openingWords({ source, content: { from, to } }: SourceElement): string {
  let text = '';
  for (const token of tokensIn(source, { from, to: Math.min(to, from + ENOUGH_SOURCE) })) {
    if (token.kind === 'text' || token.kind === 'cdata') text += token.value;
  }
  return text.slice(0, ENOUGH_SOURCE);
}

function describingChild(element: SourceElement): SourceElement | undefined {
  switch (element.schema?.name) {
    case 'Page':
      return element.children().find((child) => child.schema?.component === 'Heading');
    case 'Question':
      return element
        .children()
        .find(({ schema }) => /^(Text|Heading)$/.test(schema?.component ?? ''));
    default:
      return element.schema?.text === 'styled' ? element : undefined;
  }
}

/** What an author would know an element by: its title, a page's heading, a question's prompt. */
export function labelOf(element: SourceElement): string {
  let label = element.attribute('title')?.value.trim();
  if (!label) {
    const child = describingChild(element);
    label = child ? openingWords(child) : '';
  }
  return excerpt(label.replace(/\s+/g, ' ').trim());
}
