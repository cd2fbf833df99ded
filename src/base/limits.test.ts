import { expect, test } from 'vitest';
import { boundDiagnostics, LIMITS } from './limits.ts';

const at = (from, severity) => ({ rule: 'some-rule', severity, message: '', from, to: from });

test('diagnostics are sorted by position', () => {
  const sorted = boundDiagnostics([at(9, 'error'), at(2, 'info')]);
  expect(sorted.map(({ from }) => from)).toEqual([2, 9]);
});

test('a flood of warnings is cut, says so, and does not hide a late error', () => {
  const warnings = Array.from({ length: 5000 }, (_, index) => at(index, 'warning'));
  const bounded = boundDiagnostics([...warnings, at(9999, 'error')]);
  expect(bounded).toHaveLength(LIMITS.diagnostics + 1);
  expect(bounded.slice(-2)).toMatchObject([{ severity: 'error' }, { rule: 'too-many-problems' }]);
});
