import assert from 'node:assert';
import { xml2js } from 'xml-js';
import { hasCorpus } from '../../src/testing/corpus.ts';
import { repeatedExample } from '../inputs/example.ts';
import { generateModule, typingPlace } from '../inputs/module.ts';
import { JsonPrinter, oboxml } from '../library.ts';
import { interleaved } from '../measure.ts';
import { sizeLabel, speedRatio, type Result } from '../results.ts';

export async function* compile(): AsyncGenerator<Result | string> {
  if (hasCorpus) {
    const example = repeatedExample(370e3);
    assert(oboxml.compile(example).draft);
    const times = await interleaved({
      ours: () => oboxml.compile(example),
      peer: () => xml2js(example),
    });
    yield speedRatio('compile, Obojobo’s example, 370 KB, against xml2js', times, 1);
  } else {
    yield 'Obojobo’s example, since there is no corpus';
  }

  for (const size of [37e3, 370e3, 3.7e6]) {
    const source = generateModule(size);
    assert(oboxml.compile(source).draft);
    const times = await interleaved({
      ours: () => oboxml.compile(source),
      peer: () => xml2js(source),
    });
    const what = `compile, ${sizeLabel(size)}, against xml2js`;
    yield speedRatio(what, times, size === 370e3 ? 0.8 : undefined);
  }
}

/** What the page's worker does with each version of the text. */
function openModule(): (source: string) => void {
  const session = new oboxml.CompileSession();
  const printer = new JsonPrinter();
  return (source) => {
    const compilation = session.update(source);
    assert(compilation.draft);
    assert(printer.update(compilation.draft).length > 0);
    oboxml.checkCompilation(compilation);
  };
}

export async function* recompile(): AsyncGenerator<Result> {
  const source = generateModule(3.7e6);
  const at = typingPlace(source);
  const update = openModule();
  update(source);

  // Every version is new, so that nothing but the untouched pages can be reused.
  let keystrokes = 0;
  const typed = (): string => `${source.slice(0, at)}${keystrokes++} ${source.slice(at)}`;
  const times = await interleaved({
    ours: () => update(typed()),
    peer: () => openModule()(typed()),
  });
  yield speedRatio('one keystroke, 3.7 MB, against from scratch', times, 20);
}
