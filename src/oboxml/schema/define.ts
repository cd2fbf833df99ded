// The small vocabulary in which the schema's data is written.

import type { ComponentName } from '../component-types.ts';
import type {
  Attributes,
  AttributeSchema,
  Category,
  ElementSchema,
  Part,
  Slot,
  Target,
  TextKind,
  ValueType,
  Words,
} from './types.ts';

type WordList = readonly string[] | Record<string, string>;

function toWords(list: WordList): Words {
  if (Array.isArray(list)) return new Map(list.map((word: string) => [word, '']));
  return new Map(Object.entries(list));
}

export const TEXT: ValueType = { kind: 'text' };
export const ADDRESS: ValueType = { kind: 'url' };
export const BOOLEAN: ValueType = { kind: 'boolean' };

export function oneOf(words: WordList): ValueType {
  return { kind: 'enum', words: toWords(words), ignoreCase: false };
}

export function oneOfAnyCase(words: WordList): ValueType {
  return { kind: 'enum', words: toWords(words), ignoreCase: true };
}

export function listOf(words: WordList): ValueType {
  return { kind: 'list', words: toWords(words) };
}

export function range(words: WordList): ValueType {
  return { kind: 'range', words: toWords(words) };
}

export function integer(min: number, max = Infinity, words: WordList = []): ValueType {
  return { kind: 'integer', min, max, words: toWords(words) };
}

export function number(min: number, max = Infinity, words: WordList = []): ValueType {
  return { kind: 'number', min, max, words: toWords(words) };
}

export function idOf(target: Target): ValueType {
  return { kind: 'reference', target };
}

export function optional(type: ValueType, help: string, fallback?: string): AttributeSchema {
  return { type, help, default: fallback };
}

export function required(type: ValueType, help: string): AttributeSchema {
  return { type, help, required: true };
}

/** An attribute that Obojobo's own editor writes and its viewer never reads. */
export const IGNORED: AttributeSchema = {
  type: TEXT,
  help: 'Written by Obojobo’s editor. It has no effect on what learners see.',
  silent: true,
};

export const exactlyOne = (...of: ComponentName[]): Slot => ({ of, min: 1, max: 1 });
export const atMostOne = (...of: ComponentName[]): Slot => ({ of, min: 0, max: 1 });
export const oneOrMore = (...of: ComponentName[]): Slot => ({ of, min: 1, max: Infinity });
export const anyNumber = (...of: ComponentName[]): Slot => ({ of, min: 0, max: Infinity });

export type AttributeTable = Record<string, AttributeSchema>;

/** A map, so that looking up a name such as `constructor` finds nothing. */
export function toAttributes(table: AttributeTable = {}): Attributes {
  return new Map(Object.entries(table));
}

export interface Definition {
  readonly help: string;
  readonly attributes?: AttributeTable;
  readonly children?: readonly Slot[];
  readonly parts?: readonly Part[];
  readonly text?: TextKind;
}

export function element(name: string, category: Category, definition: Definition): ElementSchema {
  const { help, attributes, children = [], parts = [], text = 'none' } = definition;
  return { name, category, help, attributes: toAttributes(attributes), children, parts, text };
}

export function elements(category: Category, table: Record<string, Definition>): ElementSchema[] {
  return Object.entries(table).map(([name, definition]) => element(name, category, definition));
}
