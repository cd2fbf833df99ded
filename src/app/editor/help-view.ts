import type { Help } from '../../oboxml/assist/help.ts';

function create(tag: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function paragraph(line: string): HTMLElement {
  const parts = line.split('`').map((part, index) => (index % 2 ? create('code', part) : part));
  return create('p', ...parts);
}

/** Help as it is shown on hover and beside a completion. */
export function helpView(help: Help, title?: string): HTMLElement {
  const view = create('div', ...help.map(paragraph));
  view.className = 'editor-help';
  if (title) view.prepend(create('strong', title));
  return view;
}
