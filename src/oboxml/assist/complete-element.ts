import type { ElementSchema } from '../schema/index.ts';
import { type AllowedElement, allowedElements } from './allowed.ts';
import type { SourceElement } from './element.ts';
import { elementHelp } from './help.ts';
import { surroundingsOf } from './insert.ts';
import { SNIPPET_NAMES } from './snippet-names.ts';
import { newDocument, SNIPPETS, type Surroundings } from './snippets.ts';
import type { Suggestion } from './suggestion.ts';
import { elementTemplate, numberFields } from './template.ts';

/** Lower comes first: what is missing, then the rest, each with its plainest form ahead. */
function rank({ schema, isMissing }: AllowedElement): number {
  const isRare = ['triggers', 'objectives', 'extension'].includes(schema.name);
  if (isRare) return 4;
  const isPlainest = schema.category === 'shorthand' || schema.name === 'Module';
  return (isMissing ? 0 : 2) + (isPlainest ? 0 : 1);
}

function snippetSuggestion(label: string, detail: string, help: string, text: string): Suggestion {
  const shownDetail = detail === label ? undefined : detail;
  return {
    kind: 'snippet',
    label,
    detail: shownDetail,
    help: [help],
    template: numberFields(text),
  };
}

/** The snippets that begin with an element, or else the element with what it needs. */
function waysToWrite(
  schema: ElementSchema,
  parent: SourceElement,
  makeId: Surroundings['makeId'],
): Suggestion[] {
  if (schema.category === 'root') {
    const template = newDocument('Module', makeId);
    return [snippetSuggestion(schema.name, 'New module', SNIPPETS.Module.help, template)];
  }
  const names = SNIPPET_NAMES.filter(
    (name) => SNIPPETS[name].element === schema.name && schema.category !== 'edx',
  );
  const snippets = names.map((name) => {
    const { help, template } = SNIPPETS[name];
    return snippetSuggestion(schema.name, name, help, template(surroundingsOf(parent, makeId)));
  });
  if (snippets.length > 0) return snippets;
  const template = numberFields(elementTemplate(schema));
  const detail = schema.category === 'shorthand' ? schema.component : undefined;
  return [{ kind: 'element', label: schema.name, detail, help: elementHelp(schema), template }];
}

function allowedInOrder(parent: SourceElement, position: number): ElementSchema[] {
  const allowed = allowedElements(parent, position).sort((a, b) => rank(a) - rank(b));
  return allowed.map(({ schema }) => schema);
}

/** Whole elements to write at a position, each from its `<`. */
export function suggestElements(
  parent: SourceElement,
  position: number,
  makeId: Surroundings['makeId'],
): Suggestion[] {
  return allowedInOrder(parent, position).flatMap((schema) => waysToWrite(schema, parent, makeId));
}

/** Only names, for a tag that is written already. */
export function suggestNames(parent: SourceElement, position: number): Suggestion[] {
  return allowedInOrder(parent, position).map((schema) => ({
    kind: 'element',
    label: schema.name,
    help: elementHelp(schema),
  }));
}
