import { listed } from '../../base/wording.ts';
import type { Target, ValueType, Words } from './types.ts';

const NO_WORDS: Words = new Map();
const BOOLEAN_WORDS: Words = new Map([
  ['true', ''],
  ['false', ''],
]);

/** The fixed words that a value may be, each with its help. */
export function wordsOf(type: ValueType): Words {
  if (type.kind === 'boolean') return BOOLEAN_WORDS;
  return 'words' in type ? type.words : NO_WORDS;
}

const TARGETS: Record<Target, string> = {
  place: 'the id of a Page or an Assessment',
  assessment: 'the id of an Assessment',
  component: 'the id of a component',
};

const OPEN_KINDS = {
  text: 'text',
  url: 'an address',
  latex: 'LaTeX',
  html: 'HTML',
  color: 'a colour',
  id: 'a unique name',
  'numeric-answer': 'a number',
  range: 'a range',
};

function describeBounds(min: number, max: number): string {
  if (min === -Infinity) return '';
  return max === Infinity ? ` from ${min}` : ` from ${min} to ${max}`;
}

const either = (options: string[]): string => listed(options, 'or');

/** What a value may be, as a phrase: "a whole number from 1 or `unlimited`". */
export function describeType(type: ValueType): string {
  const keywords = [...wordsOf(type).keys()].filter((word) => Number.isNaN(Number(word)));
  const words = keywords.map((word) => `\`${word}\``);
  switch (type.kind) {
    case 'enum':
    case 'boolean':
      return either(words);
    case 'list':
      return `any of ${words.join(', ')}, with commas between`;
    case 'reference':
      return TARGETS[type.target];
    case 'integer':
      return either([`a whole number${describeBounds(type.min, type.max)}`, ...words]);
    case 'number':
      return either([`a number${describeBounds(type.min, type.max)}`, ...words]);
    default:
      return either([OPEN_KINDS[type.kind], ...words]);
  }
}
