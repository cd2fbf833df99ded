import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SYNTAX_RULES } from '../xml/faults.ts';
import { CHECK_RULES, COMPILE_RULES } from './rules.ts';

const GENERAL_RULES = ['bad-encoding', 'guessed-encoding', 'limit-exceeded', 'too-many-problems'];

const page = readFileSync(new URL('../../docs/checks.md', import.meta.url), 'utf8');
const entries = [...page.matchAll(/^\| `([a-z-]+)` +\| (\w+)/gm)].map(([, ...entry]) => entry);

test('the docs have one entry for each rule', () => {
  const rules = [...GENERAL_RULES, ...SYNTAX_RULES, ...COMPILE_RULES, ...Object.keys(CHECK_RULES)];
  expect(new Set(entries.map(([rule]) => rule))).toEqual(new Set(rules));
  expect(entries).toHaveLength(rules.length);
});

test('the docs give each check its severity', () => {
  expect(Object.fromEntries(entries)).toMatchObject(CHECK_RULES);
});
