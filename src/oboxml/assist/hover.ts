import type { Range } from '../../base/diagnostic.ts';
import { excerpt } from '../../xml/faults.ts';
import { type Attribute, nameRange, valueRange } from '../../xml/tokens.ts';
import { type AttributeSchema, VARIABLES, wordsOf } from '../schema/index.ts';
import { elementAt, tokenBefore } from './element.ts';
import { attributeHelp, elementHelp, type Help } from './help.ts';
import { findId } from './ids.ts';
import type { SourceTree } from './tree.ts';

export interface Hover extends Range {
  readonly title: string;
  readonly help: Help;
}

/** Help for the name, value or variable whose character stands at `position`. */
export function hover(tree: SourceTree, position: number): Hover | null {
  const covers = ({ from, to }: Range): boolean => from <= position && position < to;
  const element = elementAt(tree, position);
  const token = tokenBefore(element, position + 1);
  if (token?.kind === 'text') return variableHovers(tree.source, token).find(covers) ?? null;
  if (token?.kind !== 'start' && token?.kind !== 'end') return null;

  if (covers(nameRange(token))) {
    if (!element.schema || token.name !== element.shape.name) return null;
    return { ...nameRange(token), title: `<${token.name}>`, help: elementHelp(element.schema) };
  }
  const attribute = token.kind === 'start' ? token.attributes.find(covers) : undefined;
  const schema = attribute && element.allowedAttributes.get(attribute.name);
  if (!schema) return null;
  const ofValue = covers(valueRange(attribute)) && valueHover(tree, attribute, schema);
  const { from, to, name } = attribute;
  return ofValue || { from, to, title: name, help: attributeHelp(schema) };
}

function valueHover(tree: SourceTree, attribute: Attribute, schema: AttributeSchema): Hover | null {
  const { value } = attribute;
  const { type } = schema;
  const word = type.kind === 'enum' && type.ignoreCase ? value.toLowerCase() : value;
  const help =
    type.kind === 'reference' ? findId(tree, value)?.description : wordsOf(type).get(word);
  return help ? { ...valueRange(attribute), title: excerpt(value), help: [help] } : null;
}

function variableHovers(source: string, { from, to }: Range): Hover[] {
  return [...source.slice(from, to).matchAll(/\{\{([\w:]+)\}\}/g)].flatMap((match) => {
    const [title, name = ''] = match;
    const help = VARIABLES.get(name);
    const start = from + match.index;
    return help ? [{ from: start, to: start + title.length, title, help: [help] }] : [];
  });
}
