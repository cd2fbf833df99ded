import { expect, test } from 'vitest';
import { draftwire } from '../testing/call.ts';

test('compile prints JSON in proportion to a deeply nested module', async () => {
  const deep = `${'<Page>'.repeat(245)}${'<p>a</p>'.repeat(20_000)}${'</Page>'.repeat(245)}`;
  const { status, out } = await draftwire(['compile', '-', '--spaces=10'], deep);
  expect(status).toBe(0);
  expect(out.length).toBeLessThan(deep.length * 25);
});
