import type { Input } from '../../input.ts';
import { readDocument } from '../lesson.ts';
import type { Material } from '../material.ts';
import { sourceText } from '../source-text.ts';
import type { ImportState } from '../state.ts';
import { treeToPieces } from './index.ts';
import { findAll, lineOf, parseTree } from './tree.ts';

export function readHtml(input: Input, state: ImportState): Material {
  const root = parseTree(sourceText(input));
  // A drawing may have a title of its own.
  const [title] = findAll(root, ({ name }) => name === 'title' || name === 'svg');
  const declaredTitle = title?.name === 'title' ? lineOf(title) : '';
  return readDocument(treeToPieces(root, state), state, declaredTitle);
}
