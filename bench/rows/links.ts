import { readFileSync } from 'node:fs';
import lzString from 'lz-string';
import { generateModule } from '../inputs/module.ts';
import { permalink } from '../library.ts';
import { rounded, type Result } from '../results.ts';

function example(name: string): string {
  const file = new URL(`../../src/app/documents/examples/${name}.xml`, import.meta.url);
  return readFileSync(file, 'utf8').slice(0, 10_000);
}

/** Generated text has few words and flatters any compressor, so the examples stand beside it. */
export function* links(): Generator<Result> {
  const sources = {
    generated: generateModule(6e3),
    welcome: example('welcome'),
    lesson: example('lesson'),
    tour: example('tour'),
  };
  for (const [name, source] of Object.entries(sources)) {
    const { link } = permalink.createLink({ kind: 'module', source });
    const ours = new URL(link ?? '').hash.length - '#'.length;
    const peer = lzString.compressToEncodedURIComponent(source).length;
    yield {
      what: `link length, ${name}, ${rounded(source.length / 1e3)} KB, to lz-string's`,
      value: ours / peer,
      unit: '×',
      detail: `${ours} characters against ${peer}`,
      target: { atMost: 0.65 },
    };
  }
}
