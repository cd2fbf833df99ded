import type { Edit, Fix, Range } from '../base/diagnostic.ts';
import { spaceEnd, spaceStart } from './characters.ts';
import type { Faults } from './faults.ts';

const FENCE = /^[ \t]*(?:`{3,}|~{3,}) ?[\w-]*[ \t]*$/gm;

/** Reports the runs of text that stand before or after the root element. */
export function reportOutsideRoot(source: string, runs: readonly Range[], faults: Faults): void {
  const [first] = runs;
  if (!first) return;
  const range = { from: spaceEnd(source, first.from), to: spaceStart(source, first.to) };
  const fix = fenceFix(source, runs);
  const message = fix
    ? 'The XML is inside a Markdown code fence. Remove the fence.'
    : 'This text stands outside the root element. Move it into a <p>, or remove it.';
  faults.add('outside-root', range, message, fix);
}

/** A module copied from a chat or a README. Any words around the fence are kept as comments. */
function fenceFix(source: string, runs: readonly Range[]): Fix | undefined {
  let hasFence = false;
  const edits = runs.map(({ from, to }): Edit => {
    const text = source.slice(from, to);
    const words = text.replace(FENCE, '');
    hasFence ||= words !== text;
    const kept = words.trim().replace(/-(?=-)/g, '- ');
    const comment = kept && `<!-- ${kept} -->\n`;
    return { from, to, insert: to === source.length ? `\n${comment}` : comment };
  });
  return hasFence ? { title: 'Remove the code fence', edits } : undefined;
}
