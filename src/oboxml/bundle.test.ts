import { expect, test } from 'vitest';
import { bundledSize } from '../testing/bundle.ts';

test('compile alone is at most 80 KB, as it leaves out KaTeX and the scoring', () => {
  expect(bundledSize("export { compile } from './src/oboxml/index.ts'")).toBeLessThan(80_000);
});
