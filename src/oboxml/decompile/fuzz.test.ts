import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../../base/diagnostic.ts';
import { fuzzOptions, mutatedText } from '../../testing/fuzz.ts';
import { compile } from '../compile/index.ts';
import { randomModule } from '../format/testing/random-module.ts';
import { decompileJson } from './index.ts';

const samples = fc
  .sample(randomModule, { seed: 1, numRuns: 150 })
  .map((source) => JSON.stringify(compile(source).draft))
  .filter(({ length }) => length < 2000);

/** There is either an error or XML that compiles, and no difference goes unreported. */
function expectHonestResult(text) {
  const { xml, diagnostics } = decompileJson(text);
  expect(hasError(diagnostics)).toBe(xml === null);
  for (const { from, to } of diagnostics) {
    expect(0 <= from && from <= to && to <= text.length).toBe(true);
  }
  if (xml === null) return diagnostics;
  const { draft } = compile(xml);
  expect(draft).not.toBeNull();
  if (diagnostics.length === 0) expect(draft).toEqual(JSON.parse(text.replace(/^\ufeff/, '')));
  return diagnostics;
}

function isJson(text) {
  try {
    JSON.parse(text.replace(/^\ufeff/, ''));
    return true;
  } catch {
    return false;
  }
}

test('damaged text is refused exactly when it is not JSON', () => {
  const fragments = ['"', '\\', '\\u12', ',', ':', '[', '}', 'null', '-', '1e999', '0.', '\n'];
  const property = fc.property(mutatedText(samples, fragments), (text) => {
    const rules = expectHonestResult(text).map(({ rule }) => rule);
    expect(rules.includes('json-syntax')).toBe(!isJson(text));
  });
  fc.assert(property, fuzzOptions);
});

/** Every object and list in a value, itself included. */
function containersIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(containersIn)];
}

test('a draft with values replaced, added or removed never gives a wrong answer', () => {
  const key = fc.oneof(
    fc.nat(),
    fc.nat(),
    fc.constantFrom(
      'id',
      'type',
      'level',
      'value',
      'a b',
      'textGroup',
      'numRows',
      'units',
      'indent',
      'align',
      'data',
    ),
  );
  const value = fc.oneof(
    fc.constantFrom(undefined, null, '', ' ', 'ordered', 'br', 'p', 0, -1, 1e9, 'Infinity', [], {}),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const changes = fc.array(fc.tuple(fc.nat(), key, value), { minLength: 1, maxLength: 2 });

  const property = fc.property(fc.constantFrom(...samples), changes, (sample, steps) => {
    const draft = JSON.parse(sample);
    for (const [choice, name, replacement] of steps) {
      const containers = containersIn(draft);
      const target = containers[choice % containers.length];
      const keys = Object.keys(target);
      const at = typeof name === 'string' ? name : (keys[name % keys.length] ?? 0);
      target[at] = structuredClone(replacement);
    }
    expectHonestResult(JSON.stringify(draft));
  });
  fc.assert(property, fuzzOptions);
});
