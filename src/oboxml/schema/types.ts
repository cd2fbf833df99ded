import type { ComponentName } from '../component-types.ts';

/** What an id may name. A place is a Page of Content, or an Assessment. */
export type Target = 'place' | 'assessment' | 'component';

/** Allowed words, each with a line of help. The help is empty where the word says it all. */
export type Words = ReadonlyMap<string, string>;

/** The values that an attribute takes. `words` are allowed as well as what the kind allows. */
export type ValueType =
  | { readonly kind: 'text' | 'url' | 'latex' | 'html' | 'color' | 'boolean' | 'id' }
  /** A number in any of the formats that a learner may type, such as `1/3` or `0xFF`. */
  | { readonly kind: 'numeric-answer' }
  | { readonly kind: 'enum'; readonly words: Words; readonly ignoreCase: boolean }
  /** Any of `words`, or none, separated by commas. */
  | { readonly kind: 'list'; readonly words: Words }
  /** One number, or an interval such as `[0,70)`. */
  | { readonly kind: 'range'; readonly words: Words }
  | { readonly kind: 'reference'; readonly target: Target }
  | {
      readonly kind: 'integer' | 'number';
      readonly min: number;
      readonly max: number;
      readonly words: Words;
    };

export interface AttributeSchema {
  readonly type: ValueType;
  readonly help: string;
  readonly default?: string;
  readonly required?: true;
  /** Accepted without a word and never suggested: it has no effect, or there is a better way. */
  readonly silent?: true;
  /** Obojobo takes any text here for true, `"false"` included. */
  readonly falseIsTrue?: true;
}

export type Attributes = ReadonlyMap<string, AttributeSchema>;

/** A run of child components. The slots of an element are filled in order. */
export interface Slot {
  readonly of: readonly ComponentName[];
  readonly min: number;
  readonly max: number;
}

/** A lower-case child element, which may stand anywhere among its siblings. */
export interface Part {
  /** Its key in `ELEMENTS`. */
  readonly key: string;
  readonly required?: true;
  readonly repeats?: true;
  /** Accepted, but never suggested: Obojobo misreads it here, or there is a better way. */
  readonly silent?: true;
}

/** A `property` becomes a key of its component's content; a `detail` stands inside another part. */
export type Category =
  | 'root'
  | 'component'
  | 'shorthand'
  | 'property'
  | 'detail'
  | 'inline'
  | 'edx';

/** What may be written directly inside an element, apart from its slots and parts. */
export type TextKind = 'none' | 'styled' | 'plain' | 'markup';

export interface ElementSchema {
  /** The tag name; for a component, the short one. */
  readonly name: string;
  readonly category: Category;
  readonly help: string;
  /** The component that this element is, or is shorthand for. */
  readonly component?: ComponentName;
  readonly attributes: Attributes;
  readonly children: readonly Slot[];
  readonly parts: readonly Part[];
  readonly text: TextKind;
}

export interface TriggerSchema {
  readonly help: string;
  /** The components that fire it. */
  readonly firesOn: readonly ComponentName[];
  /** A Page fires it only as a child of Content. */
  readonly placesOnly?: true;
}

export interface ActionSchema {
  readonly help: string;
  /** The attributes of the action's `<value>`. */
  readonly value: Attributes;
}
