import { applyEdits } from '../base/diagnostic.ts';
import { addIds } from '../oboxml/add-ids.ts';
import { compile } from '../oboxml/compile/index.ts';
import type { Written } from './format.ts';

export function writeWithIds(source: string): Written {
  const { draft, diagnostics } = compile(source);
  return { content: draft && applyEdits(source, addIds(source)), diagnostics };
}
