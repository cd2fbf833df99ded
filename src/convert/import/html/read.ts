import type { Input } from '../../input.ts';
import { readDocument } from '../lesson.ts';
import type { Material } from '../material.ts';
import { sourceText } from '../source-text.ts';
import type { ImportState } from '../state.ts';
import { treeToPieces } from './index.ts';
import { findAll, parseTree, textOf } from './tree.ts';

export function readHtml(input: Input, state: ImportState): Material {
  const root = parseTree(inDeclaredEncoding(input) ?? sourceText(input));
  const [title] = findAll(root, ({ name }) => name === 'title' || name === 'svg');
  const declaredTitle = title?.name === 'title' ? textOf(title).replaceAll(/\s+/g, ' ').trim() : '';
  return readDocument(treeToPieces(root, state), state, declaredTitle);
}

/** Word saves a web page in the code page of its language, and names that in a `meta`. */
function inDeclaredEncoding({ bytes, decoded }: Input): string | undefined {
  if (decoded.diagnostics.length === 0) return undefined;
  const head = String.fromCharCode(...bytes.subarray(0, 2048));
  const label = /<meta[^>]+charset=["']?(?!utf)([\w-]+)/i.exec(head)?.[1];
  try {
    return label && new TextDecoder(label).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}
