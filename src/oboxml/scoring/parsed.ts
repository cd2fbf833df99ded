/** A value read from an author's or a learner's text, or a sentence that says why there is none. */
export type Parsed<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly reason: string };

export function accept<Value>(value: Value): Parsed<Value> {
  return { ok: true, value };
}

export function refuse(reason: string): Parsed<never> {
  return { ok: false, reason };
}

/** An attribute as it was written, whatever type the compiler gave it. Empty if it is absent. */
export function attributeText(value: unknown): string {
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  return isScalar ? String(value) : '';
}

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;

/** An attribute as a finite number. Unlike `Number`, this refuses an empty one. */
export function attributeNumber(value: unknown): number | undefined {
  const text = attributeText(value).trim();
  const number = Number(text);
  return PLAIN_NUMBER.test(text) && Number.isFinite(number) ? number : undefined;
}
