import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath, corpusText } from '../../testing/corpus.ts';
import type { Language } from '../language.ts';
import { hex } from '../notation.ts';
import { languageById } from '../registry.ts';

const FOLDER = '../spec/tokens';
const hasTables = existsSync(corpusPath(FOLDER));

function rowsOf(name: string) {
  if (!hasTables) return [];
  const lines = corpusText(`${FOLDER}/${name}.tsv`).split('\n').slice(1);
  return lines.filter(Boolean).map((line) => line.split('\t'));
}

function tokensOf(language: Language) {
  const rows: string[][] = [];
  for (const page of Object.keys(language.definition.pages).map(Number)) {
    for (let token = 0; token < 256; token++) {
      const tag = token < 0x40 ? language.tagAt(page, token) : undefined;
      const { isKnown, name, text } = language.attributeAt(page, token);
      const place = [String(page), `0x${hex(token)}`];
      if (tag?.isKnown) rows.push(['tag', ...place, tag.name, '']);
      if (isKnown) {
        rows.push(token < 0x80 ? ['attr', ...place, name, text] : ['value', ...place, text, '']);
      }
    }
  }
  for (const [token, text] of language.extensionValues) {
    rows.push(['ext', '0', `0x${hex(token)}`, text, '']);
  }
  return rows;
}

/** ActiveSync's tokens that are in use, but that Microsoft has not published. */
function isUnofficial(id: string, page: string, token: string) {
  const isListed = /^(254 .*|4 0x(2[B-F]|3[0-2])|13 0x0E|21 0x0A)$/.test(`${page} ${token}`);
  return isListed && ['activesync', 'airsync'].includes(id);
}

describe.skipIf(!hasTables)('the published token assignments', () => {
  test.each(rowsOf('languages'))('%s', (id, title, publicId, formalId, dtd, root, mime) => {
    const language = languageById(id)!;
    const { definition } = language;
    expect([definition.title, definition.publicId ?? 1]).toEqual([title, Number(publicId)]);
    expect([definition.formalId ?? '', definition.dtd ?? '', definition.mime ?? '']).toEqual([
      formalId,
      dtd,
      mime,
    ]);
    if (root) expect(definition.roots[0]).toBe(root);
    const published = tokensOf(language).filter(
      ([, page, token]) => !isUnofficial(id, page, token),
    );
    expect(published.map(String).sort()).toEqual(rowsOf(id).map(String).sort());

    const namespaces = Object.entries(definition.pages).filter(
      ([number, page]) => page.namespace && !isUnofficial(id, number, ''),
    );
    expect(namespaces.map(([page, { namespace }]) => [id, page, namespace])).toEqual(
      rowsOf('namespaces').filter(([owner]) => owner === id),
    );
  });
});
