// A template is text to insert, in which a leading tab is one level of indentation and «this» is a
// field to type over. Fields with the same text are edited together; «» is an empty one.

import { ELEMENTS, type ElementSchema, type Attributes, type Slot } from '../schema/index.ts';

/** The template in the notation of CodeMirror and other editors: `${1:this}`, with `${0}` last. */
export function numberFields(template: string): string {
  const fields: string[] = [];
  const numbered = template.replace(/«(.*?)»/g, (_, text: string) => {
    const known = text === '' ? 0 : fields.indexOf(text) + 1;
    const number = known || fields.push(text);
    return text === '' ? `\${${number}}` : `\${${number}:${text}}`;
  });
  return fields.length > 0 ? `${numbered}\${0}` : numbered;
}

export function indented(template: string): string {
  return template.replace(/^/gm, '\t');
}

/** An element with each of its children on lines of its own. `tag` includes the attributes. */
export function block(tag: string, ...children: string[]): string {
  const [name] = tag.split(' ');
  return `<${tag}>\n${indented(children.join('\n'))}\n</${name}>`;
}

/** Not required by the schema, but an author would be warned about leaving them out. */
const USUAL = new Map([
  ['img', ['alt']],
  ['Figure', ['alt']],
  ['ActionButton', ['label', 'triggers']],
  ['NumericAnswer', ['answer']],
  ['trigger', ['actions']],
  ['listStyles', ['type']],
  ['scoreAction', ['for']],
  ['mod', ['attemptCondition']],
  ['color', ['text']],
  ['rubric', ['type']],
]);

/** The attributes to fill in, each after a space. */
export function attributeFields(attributes: Attributes, usual: readonly string[] = []): string {
  const needed = [...attributes].filter(([name, { required }]) => required || usual.includes(name));
  return needed.map(([name]) => ` ${name}="«»"`).join('');
}

function slotTemplate({ of }: Slot): string {
  const key = of.includes('Text') ? 'p' : of[0];
  const schema = of.length === 1 || key === 'p' ? ELEMENTS.get(key ?? '') : undefined;
  return schema ? elementTemplate(schema) : '«»';
}

/** An element with all that it cannot do without. */
export function elementTemplate(schema: ElementSchema): string {
  const { name, attributes, text, children, parts } = schema;
  const usual = USUAL.get(name) ?? [];
  const tag = name + attributeFields(attributes, usual);
  if (text !== 'none') return `<${tag}>«»</${name}>`;

  const neededParts = parts.filter(
    ({ key, required, repeats }, index) =>
      required || usual.includes(key) || (repeats && index === 0),
  );
  const content = [
    ...children.filter(({ min }, index) => min > 0 || index === 0).map(slotTemplate),
    ...neededParts.flatMap(({ key }) => ELEMENTS.get(key) ?? []).map(elementTemplate),
  ];
  return content.length > 0 ? block(tag, ...content) : `<${tag}/>`;
}
