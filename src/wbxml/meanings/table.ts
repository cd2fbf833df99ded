/** What a value says. An `error` is a failure that the message reports, not a fault in its bytes. */
export interface Meaning {
  readonly meaning: string;
  readonly kind: 'ok' | 'info' | 'error';
  /** The parts of a value that has several. */
  readonly fields?: readonly { readonly name: string; readonly value: string }[];
  /** What is wrong with the value itself. */
  readonly warning?: string;
}

/** The surroundings of the element that holds a value. */
export interface Place {
  /** The text of the first such child of its parent. Undefined if there is none. */
  sibling(name: string): string | undefined;
  rootHas(name: string): boolean;
}

export type Words = Readonly<Record<number, string>>;

/** The meanings of some elements' values, in one context. */
export interface ValueTable {
  /** Each is `Namespace:Name`, or `Name` in any namespace. */
  readonly elements: readonly string[];
  readonly root?: string;
  readonly parent?: string;
  readonly when?: (place: Place) => boolean;
  readonly ok?: Words;
  readonly info?: Words;
  readonly error?: Words;
  /** For the values that are not listed. */
  readonly explain?: (value: string) => Meaning | undefined;
}

/** In each list, the first table that fits the context and knows the value is taken. */
export interface Meanings {
  /** The ids of the languages. They share their tokens, and the tables use the first one's names. */
  readonly languages: readonly string[];
  /** The values that can be failures. */
  readonly results: readonly ValueTable[];
  readonly others: readonly ValueTable[];
}
