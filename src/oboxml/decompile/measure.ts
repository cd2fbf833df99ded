import { JSON_CONTAINERS, JSON_DEPTH, LIMITS } from '../../base/limits.ts';
import { Field } from './field.ts';
import { problemAt, Refusal } from './report.ts';

/**
 * Refuses a value that is circular, too deep or too large, so that the writers can recurse freely.
 * An object that is used twice counts twice, as it would in JSON text.
 */
export function measure(draft: unknown): void {
  const ancestors = new Set<unknown>();
  let size = 0;
  let containers = 0;

  function spend(amount: number): void {
    size += amount;
    if (size > LIMITS.draftSize) throw Refusal.pastLimit('draftSize');
  }

  function visit(field: Field, value: object): void {
    if (ancestors.has(value)) {
      const message = 'This refers back to an object that holds it, which JSON cannot do.';
      throw new Refusal(problemAt(field, 'not-a-draft', 'error', message));
    }
    if (ancestors.size >= JSON_DEPTH) throw Refusal.pastLimit('oboxmlDepth', field);
    const entries = Array.isArray(value) ? value.length : 0;
    if (++containers + entries > JSON_CONTAINERS) throw Refusal.pastLimit('xmlElements', field);

    ancestors.add(value);
    for (const member of field.members()) {
      const { key, value: inner } = member;
      spend(2 + (typeof key === 'string' ? key.length : 0));
      if (typeof inner === 'string') spend(inner.length);
      else if (typeof inner === 'object' && inner !== null) visit(member, inner);
    }
    ancestors.delete(value);
  }

  if (typeof draft === 'object' && draft !== null) visit(new Field(draft), draft);
}
