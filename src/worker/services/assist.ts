// What the editor asks about its text. Each call brings the whole text, so a restart loses nothing
// but the tree that makes the next call quick.

import type { Diagnostic, Edit } from '../../base/diagnostic.ts';
import { complete } from '../../oboxml/assist/complete.ts';
import { followPosition } from '../../oboxml/assist/follow.ts';
import { hover } from '../../oboxml/assist/hover.ts';
import * as ids from '../../oboxml/assist/ids.ts';
import { insertSnippet } from '../../oboxml/assist/insert.ts';
import { outline } from '../../oboxml/assist/outline.ts';
import { readTree, type SourceTree } from '../../oboxml/assist/tree.ts';
import { editBetween } from '../../base/text-difference.ts';

let latest: SourceTree | undefined;

function treeOf(source: string): SourceTree {
  latest = readTree(source, latest);
  return latest;
}

function onText<Args extends unknown[], Result>(
  question: (tree: SourceTree, ...args: Args) => Result,
): (source: string, ...args: Args) => Result {
  return (source, ...args) => question(treeOf(source), ...args);
}

export const suggestions = onText(complete);
export const helpAt = onText(hover);
export const insertion = onText(insertSnippet);
export const outlineOf = onText(outline);
export const idAt = onText(ids.idAt);
export const findId = onText(ids.findId);
export const listIds = onText(ids.listIds);
export const renameId = onText(ids.renameId);

type Formatted =
  | { readonly edit: Edit; readonly cursor: number }
  | { readonly obstacle: Diagnostic | undefined };

export async function formatted(source: string, cursor: number): Promise<Formatted> {
  const { format } = await import('../../oboxml/format/index.ts');
  const { xml, diagnostics } = format(source);
  if (xml === null) return { obstacle: diagnostics.find(({ severity }) => severity === 'error') };
  const before = treeOf(source);
  return { edit: editBetween(source, xml), cursor: followPosition(before, treeOf(xml), cursor) };
}

export async function portableEdits(source: string): Promise<Edit[]> {
  const { makePortable } = await import('../../oboxml/check/index.ts');
  return makePortable(source);
}
