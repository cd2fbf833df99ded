import { corpusText } from '../../src/testing/corpus.ts';

/** Obojobo's own example module, with the pages of its Content repeated up to about `size`. */
export function repeatedExample(size: number): string {
  const source = corpusText('oboxml/public/example-test-object.xml');
  const from = source.indexOf('<Content>') + '<Content>'.length;
  const to = source.indexOf('</Content>');
  const pages = source.slice(from, to);
  const copies = Math.round((size - source.length) / pages.length);
  return source.slice(0, to) + pages.repeat(copies) + source.slice(to);
}
