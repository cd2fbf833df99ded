import { expect } from 'vitest';
import { componentName } from '../../../oboxml/component-types.ts';
import { check, compile } from '../../../oboxml/index.ts';
import { walk } from '../../../oboxml/model/walk.ts';
import { importDocument } from '../../index.ts';

/** Imports something that must give a module with no error and no portability warning. */
export async function imported(input, options?) {
  const result = await importDocument(input, options);
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const problems = check(result.xml!);
  expect(problems.filter((one) => one.severity === 'error' || one.portability)).toEqual([]);
  const draft = compile(result.xml!).draft!;
  const nodes = (name) => [...walk(draft)].filter(({ type }) => componentName(type) === name);
  const messages = result.diagnostics.map(({ message }) => message);
  return { ...result, xml: result.xml!, draft, nodes, problems, messages };
}

/** The XML inside the pages, on one line. */
export async function blocksOf(input, format?) {
  const { xml } = await imported(input, { format });
  const content = xml.slice(xml.indexOf('<Content>'), xml.indexOf('</Content>'));
  return content.replaceAll(/>\n\s*(?=<|$)/g, '>').replaceAll(/<\/?(?:Page|Content)\b[^>]*>/g, '');
}
