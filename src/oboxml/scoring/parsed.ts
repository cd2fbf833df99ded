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
