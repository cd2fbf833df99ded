import { expect, test } from 'vitest';
import { decode, toXml } from '../../../module-wbxml/index.ts';
import { corpusBytes, corpusFiles, hasCorpus } from '../../../testing/corpus.ts';
import { encodeEdit } from './encode-edit.ts';

const FOLDERS = [
  'activesync',
  'airsync',
  'csp11',
  'prov10',
  'si10',
  'syncml11',
  'syncml12',
  'wml13',
];

test.skipIf(!hasCorpus).each(FOLDERS)('in %s, a new element changes no other byte', (folder) => {
  for (const path of corpusFiles(`wbxml/${folder}`, '.wbxml')) {
    const { document } = decode(corpusBytes(path));
    const xml = toXml(document);
    const again = encodeEdit(`${xml}\n`, document, {}).decoded!.document;
    expect(again.bytes, path).toEqual(document.bytes);

    const root = /<\/([^>]+)>\s*$/.exec(xml);
    if (!root) continue;
    const edited = `${xml.slice(0, root.index)}<${root[1]}/>${root[0]}`;
    const { decoded, diagnostics } = encodeEdit(edited, document, {});
    expect(
      diagnostics.map(({ rule }) => rule),
      path,
    ).not.toContain('written-afresh');
    const kept = document.bytes.length - 1;
    expect(decoded!.document.bytes.subarray(0, kept), path).toEqual(
      document.bytes.subarray(0, kept),
    );
  }
});
