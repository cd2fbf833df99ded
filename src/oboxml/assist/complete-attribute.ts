import { nameEnd } from '../../xml/characters.ts';
import { escapeAttribute } from '../../xml/escape.ts';
import { type Attribute, nameRange, type StartTag } from '../../xml/tokens.ts';
import { ACTIONS, type AttributeSchema, type Target, TRIGGERS, wordsOf } from '../schema/index.ts';
import type { SourceElement } from './element.ts';
import { attributeHelp } from './help.ts';
import { listIds, MOST_IDS_LISTED } from './ids.ts';
import type { Suggestion, Suggestions } from './suggestion.ts';
import { attributeFields, numberFields } from './template.ts';
import type { SourceTree } from './tree.ts';

/** Suggestions inside a start tag, after its name. */
export function completeInTag(
  tree: SourceTree,
  element: SourceElement,
  tag: StartTag,
  cursor: number,
): Suggestions | null {
  const current = tag.attributes.findLast(({ from }) => from <= cursor);
  if (current && cursor <= nameRange(current).to) {
    return completeName(element, tag, cursor, current);
  }
  if (current && current.valueFrom <= cursor && cursor <= current.valueTo) {
    return completeValue(tree, element, current, cursor);
  }
  const isFree = /\s/.test(tree.source[cursor - 1] ?? '') && cursor >= (current?.to ?? 0);
  return isFree ? completeName(element, tag, cursor) : null;
}

function completeName(
  element: SourceElement,
  tag: StartTag,
  cursor: number,
  touched?: Attribute,
): Suggestions {
  // Right before another attribute, the author is adding one and not changing that one.
  const typed = touched?.from === cursor ? undefined : touched;
  const taken = new Set(tag.attributes.filter((each) => each !== typed).map(({ name }) => name));
  const hasValue = typed !== undefined && typed.valueFrom > nameRange(typed).to;
  const separator = touched && !typed ? ' ' : '';
  const options = [...element.allowedAttributes]
    .filter(([name, { silent }]) => !silent && !taken.has(name))
    .sort(([, a], [, b]) => Number(b.required ?? false) - Number(a.required ?? false))
    .map(([name, schema]): Suggestion => ({
      kind: 'attribute',
      label: name,
      detail: schema.required && 'required',
      help: attributeHelp(schema),
      template: hasValue ? undefined : numberFields(`${name}="«»"${separator}`),
      replacesAfter: typed ? nameEnd(element.source, typed.from) - cursor : 0,
    }));
  return { from: typed?.from ?? cursor, options };
}

function completeValue(
  tree: SourceTree,
  element: SourceElement,
  attribute: Attribute,
  cursor: number,
): Suggestions | null {
  const schema = element.allowedAttributes.get(attribute.name);
  if (!schema) return null;
  const { source } = tree;
  const { valueFrom, valueTo } = attribute;
  const quote = /["']/.exec(source[valueFrom - 1] ?? '')?.[0];
  const isClosed = quote !== undefined && source[valueTo] === quote;

  // Lists and ranges are completed one member at a time.
  const hasMembers = schema.type.kind === 'list' || schema.type.kind === 'range';
  const before = source.slice(valueFrom, cursor);
  const after = source.slice(cursor, valueTo);
  const typed = hasMembers ? (before.split(/[\s,[(]/).at(-1) ?? '') : before;
  const replacesAfter = hasMembers ? after.search(/[\s,\])]|$/) : after.length;

  const target = schema.type.kind === 'reference' ? schema.type.target : undefined;
  let values = target ? idsFor(tree, target, '') : wordsFor(element, schema);
  const isPartial = values.length === MOST_IDS_LISTED;
  const narrowed = target && isPartial ? idsFor(tree, target, typed) : [];
  if (narrowed.length > 0) values = narrowed;

  const options = values.map((option): Suggestion => {
    const escaped = escapeAttribute(option.label).replaceAll("'", '&apos;');
    const text = `${quote ? '' : '"'}${escaped}${isClosed ? '' : (quote ?? '"')}`;
    const whole = isClosed && withActionValue(element, option.label, attribute, cursor);
    return { ...option, text, replacesAfter, ...whole };
  });
  return { from: cursor - typed.length, options, isPartial };
}

function idsFor(tree: SourceTree, target: Target, query: string): Suggestion[] {
  const holders = new Map(listIds(tree, target, query).map((holder) => [holder.id, holder]));
  return [...holders.values()].map(({ id, description }) => ({
    kind: 'id',
    label: id,
    detail: description,
    help: [],
  }));
}

function wordsFor(element: SourceElement, schema: AttributeSchema): Suggestion[] {
  const isUseful = (word: string): boolean => {
    if (element.schema?.name === 'trigger') return firesOn(word, element.parent?.parent);
    return !(schema.falseIsTrue && word === 'false');
  };
  return [...wordsOf(schema.type)]
    .filter(([word]) => isUseful(word))
    .map(([word, help]) => ({
      kind: 'value',
      label: word,
      detail: word === schema.default ? 'default' : undefined,
      help: help ? [help] : [],
    }));
}

function firesOn(type: string, host: SourceElement | null | undefined): boolean {
  const trigger = TRIGGERS.get(type);
  const component = host?.schema?.component;
  if (!trigger || !component) return true;
  const isNestedPage = component === 'Page' && host.parent?.schema?.name !== 'Content';
  return trigger.firesOn.includes(component) && !(trigger.placesOnly && isNestedPage);
}

/** Choosing the type of an empty action also writes the `<value>` that it needs. */
function withActionValue(
  action: SourceElement,
  type: string,
  { valueTo, to }: Attribute,
  cursor: number,
): Partial<Suggestion> | undefined {
  const value = action.schema?.name === 'action' ? ACTIONS.get(type)?.value : undefined;
  const fields = value ? attributeFields(value) : '';
  const isEmpty = /^\s*(\/>|>\s*<\/action>)$/.test(action.source.slice(to, action.to));
  if (!fields || !isEmpty) return undefined;
  const template = `${type}${action.source[valueTo]}>\n\t<value${fields}/>\n</action>`;
  return { template: numberFields(template), replacesAfter: action.to - cursor };
}
