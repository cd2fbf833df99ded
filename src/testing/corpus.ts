import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';

const root = resolve(process.env.DRAFTWIRE_CORPUS ?? '../shared/corpus');

/** The corpus is not part of the project. Tests that need it are skipped where it is absent. */
export const hasCorpus = existsSync(root);

export const corpusPath = (path: string) => resolve(root, path);
export const corpusText = (path: string) => readFileSync(corpusPath(path), 'utf8');
export const corpusBytes = (path: string) => new Uint8Array(readFileSync(corpusPath(path)));

/** Paths, from the corpus's root, of a folder's files with one ending. None without the corpus. */
export function corpusFiles(folder: string, ending: string) {
  if (!hasCorpus) return [];
  const names = readdirSync(corpusPath(folder)).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => `${folder}/${name}`);
}

/** Runs once before the unit tests, so that the skipping does not go unnoticed. */
export function setup() {
  if (hasCorpus) return;
  console.warn(`Conformance tests are skipped: no corpus at ${root}. Set DRAFTWIRE_CORPUS.`);
}
