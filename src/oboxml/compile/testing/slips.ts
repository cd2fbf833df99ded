import { applyEdits } from '../../../base/diagnostic.ts';
import { check } from '../../check/index.ts';

/** What an author gets who takes the first fix in Problems until none is left. */
export function takeFirstFixes(source: string) {
  let text = source;
  for (let round = 0; round < 200; round++) {
    const fix = check(text).find((problem) => problem.fix)?.fix;
    if (!fix) return text;
    text = applyEdits(text, fix.edits);
  }
  throw new Error(`The fixes never end:\n${text}`);
}
