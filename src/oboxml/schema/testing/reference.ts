// Writes docs/components.md from the schema.

import { format } from 'oxfmt';
import { componentType } from '../../component-types.ts';
import { NODE_ATTRIBUTES, NODE_PARTS } from '../common.ts';
import {
  ACTIONS,
  type Attributes,
  type AttributeSchema,
  BLOCKS,
  type Category,
  describeChildren,
  describeType,
  ELEMENTS,
  type ElementSchema,
  TRIGGERS,
  VARIABLES,
  wordsOf,
} from '../index.ts';

const code = (text: string) => `\`${text}\``;
const shared = new Set<unknown>([...Object.values(NODE_ATTRIBUTES), ...NODE_PARTS]);

function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const line = (cells: string[]) =>
    `|${cells.map((cell) => cell.replaceAll('|', '\\|')).join('|')}|`;
  return [header, header.map(() => '-'), ...rows].map(line).join('\n');
}

function attributeRow([name, attribute]: [string, AttributeSchema]): string[] {
  const fallback = attribute.default ? code(attribute.default) : '';
  const isListedElsewhere = [...TRIGGERS.keys(), ...ACTIONS.keys()].some((key) =>
    wordsOf(attribute.type).has(key),
  );
  const words = [...wordsOf(attribute.type)].filter(([, help]) => help && !isListedElsewhere);
  return [
    code(name),
    isListedElsewhere
      ? 'see [Triggers](#triggers) and [Actions](#actions)'
      : describeType(attribute.type),
    attribute.required ? 'required' : fallback,
    [attribute.help, ...words.map(([word, help]) => `${code(word)}: ${help}`)].join('<br>'),
  ];
}

function attributeTable(attributes: Attributes): string {
  const own = [...attributes].filter(([, value]) => !value.silent && !shared.has(value));
  return table(['Attribute', 'Values', 'Default', 'Meaning'], own.map(attributeRow));
}

function entry(element: ElementSchema): string {
  const { name, category, component, help, attributes } = element;
  const parts = element.parts.filter((part) => !shared.has(part));
  const holds = describeChildren({ ...element, parts });
  const facts = [
    category === 'component' && `- Full name: ${code(componentType(component!))}`,
    category === 'shorthand' && `- Short for: [${component}](#${component!.toLowerCase()})`,
    holds && `- Holds: ${holds}`,
  ];
  const heading = category === 'component' ? name : code(`<${name}>`);
  return [
    `### ${heading}`,
    help,
    facts.filter(Boolean).join('\n'),
    attributeTable(attributes),
  ].join('\n\n');
}

function entries(category: Category): string {
  const elements = [...ELEMENTS.values()].filter((element) => element.category === category);
  return elements.map(entry).join('\n\n');
}

const triggerRows = [...TRIGGERS].map(([type, { help, firesOn, placesOnly }]) => {
  const hosts = firesOn.length > 2 ? 'any component' : firesOn.join(', ');
  return [code(type), placesOnly ? hosts.replace('Page', 'a Page of Content') : hosts, help];
});

const actionEntries = [...ACTIONS].map(
  ([type, { help, value }]) => `### ${code(type)}\n\n${help}\n\n${attributeTable(value)}`,
);

const REFERENCE = `# Component reference

<!-- Generated from src/oboxml/schema. Edit the schema, then run: npx vitest run -u src/oboxml/schema -->

Every element of OboXML, with its attributes and what it may hold. The [editor](editor.md) shows the same help as you type.

[Components](#components) · [Shorthand](#shorthand) · [Properties](#properties) · [Inner elements](#inner-elements) · [Text styles](#text-styles) · [Variables](#variables) · [Triggers](#triggers) · [Actions](#actions) · [edX](#edx)

## Components

A document is one component, usually a Module, inside \`<ObojoboDraftDoc>\`. Child components come in the order given; lower-case children may stand anywhere among them. A _block_ is one of ${BLOCKS.join(', ')}, or its shorthand.

Every component may hold \`<triggers>\` and \`<objectives>\`, and takes these attributes:

${table(['Attribute', 'Values', 'Default', 'Meaning'], Object.entries(NODE_ATTRIBUTES).map(attributeRow))}

${entries('component')}

## Shorthand

Each of these may stand wherever its component may. Obojobo drops the attributes of \`<ul>\`, \`<ol>\`, \`<table>\` and \`<figure>\`, so write the full component if you need one.

${entries('shorthand')}

## Properties

A property belongs to the component that holds it, as an attribute does.

${entries('property')}

## Inner elements

These stand inside properties and shorthand.

${entries('detail')}

## Text styles

Any other lower-case tag in text, such as \`<u>\`, is shown as that HTML element.

${entries('inline')}

## Variables

Text anywhere inside an Assessment may use these.

${table(
  ['Variable', 'Meaning'],
  [...VARIABLES].map(([name, help]) => [code(`{{${name}}}`), help]),
)}

## Triggers

${table(['Type', 'Fires on', 'When'], triggerRows)}

## Actions

The attributes go on a \`<value>\` inside the \`<action>\`. Obojobo takes any text on a flag for true, even \`"false"\`, so leave out a flag that you do not want. The exception is \`animateScroll\` of \`focus:component\`.

${actionEntries.join('\n\n')}

## edX

These stand inside \`<extension type="edX:multipleChoiceQuestion">\`.

${entries('edx')}
`;

export async function renderReference(): Promise<string> {
  return (await format('components.md', REFERENCE, { printWidth: 100 })).code;
}
