import { BLOCKS } from './common.ts';
import { ELEMENTS } from './elements.ts';
import type { ElementSchema, Part, Slot, TextKind } from './types.ts';

const TEXT_KINDS: Record<TextKind, string> = {
  none: '',
  styled: 'text, with styles',
  plain: 'plain text',
  markup: 'HTML',
};

function describeSlot({ of, min, max }: Slot): string {
  const hasBlocks = BLOCKS.every((block) => of.includes(block));
  const names = hasBlocks ? ['block', ...of.filter((name) => !BLOCKS.includes(name))] : of;
  const what = of.includes('Module') ? 'component' : names.join(' or ');
  if (max === 1) return min === 1 ? `one ${what}` : `at most one ${what}`;
  return min === 1 ? `at least one ${what}` : `any ${what}`;
}

function describePart({ key, required, repeats }: Part): string {
  const tag = `\`<${ELEMENTS.get(key)?.name}>\``;
  if (repeats) return `${tag} elements`;
  return required ? `${tag} (required)` : tag;
}

/** What an element may hold, as a phrase: "one Page, then one QuestionBank; `<rubric>`". */
export function describeChildren({ text, children, parts }: ElementSchema): string {
  const phrases = [
    TEXT_KINDS[text],
    children.map(describeSlot).join(', then '),
    parts
      .filter((part) => !part.silent)
      .map(describePart)
      .join(', '),
  ];
  return phrases.filter(Boolean).join('; ');
}
