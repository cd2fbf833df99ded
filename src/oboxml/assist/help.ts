import {
  type AttributeSchema,
  describeChildren,
  describeType,
  type ElementSchema,
} from '../schema/index.ts';

/** Lines of help, in which code stands between backticks. */
export type Help = readonly string[];

export function elementHelp(schema: ElementSchema): Help {
  const attributes = [...schema.attributes].filter(([, { silent }]) => !silent);
  const names = attributes.map(([name]) => `\`${name}\``).join(', ');
  const holds = describeChildren(schema);
  return [schema.help, holds && `Holds ${holds}.`, names && `Attributes: ${names}.`].filter(
    Boolean,
  );
}

export function attributeHelp(attribute: AttributeSchema): Help {
  const { help, type, required } = attribute;
  const facts = [
    required && 'Required.',
    type.kind !== 'text' && `Takes ${describeType(type)}.`,
    attribute.default && `The default is \`${attribute.default}\`.`,
  ];
  return [help, facts.filter(Boolean).join(' ')].filter(Boolean);
}
