import { expect, test } from 'vitest';
import { write } from './draft-json.ts';

const DEEP = `${'<Page>'.repeat(245)}${'<p>a</p>'.repeat(20_000)}${'</Page>'.repeat(245)}`;

test('the JSON of a deeply nested module stays in proportion', () => {
  const { content } = write(DEEP, {});
  expect(content.length).toBeLessThan(DEEP.length * 25);
  expect(JSON.parse(content).type).toMatch(/Page$/);
});
