import { writeJson } from '../base/json/write.ts';
import { compile } from '../oboxml/compile/index.ts';
import { decompileJson } from '../oboxml/decompile/index.ts';
import type { CompileOptions } from '../oboxml/session.ts';
import { moduleFromText, type Reading, type Written } from './format.ts';
import type { Input } from './input.ts';

export function read(input: Input): Reading {
  return moduleFromText(input, decompileJson);
}

export function write(source: string, options: CompileOptions): Written {
  const { draft, diagnostics } = compile(source, options);
  return { content: draft && `${writeJson(draft).take()}\n`, diagnostics };
}
