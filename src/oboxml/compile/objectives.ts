import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { replaceContent } from '../../xml/edits.ts';
import { escapeText } from '../../xml/escape.ts';
import { attributeOf, contentRange, spanOf } from '../../xml/spans.ts';
import { makeFix } from '../problems.ts';
import {
  copyAs,
  noteDroppedAttributes,
  requireAttribute,
  warnOfCarriageReturns,
} from './attributes.ts';
import { type Context, startTagOf } from './context.ts';
import { dropLayout, isPlainText, keptRuns } from './pieces.ts';
import { listProperty } from './structure.ts';
import { piecesOf } from './text.ts';

export function readObjectives(element: Element, context: Context): object[] {
  return listProperty(element, 'objective', context, readObjective);
}

function readObjective(element: Element, context: Context): object {
  const errorsBefore = context.errorCount;
  requireAttribute(element, 'id', 'objective-1', context);
  noteDroppedAttributes(element, context);
  const objective: Record<string, unknown> = {};
  const id = attributeOf(element, 'id');
  const label = attributeOf(element, 'label');
  context.origins?.mark(objective, spanOf(element));
  copyAs(objective, 'objectiveId', id, context);
  copyAs(objective, 'objectiveLabel', label, context);

  const pieces = piecesOf(element, context);
  dropLayout(pieces);
  const description = pieces.map(({ value }) => value).join('');
  if (description !== '') objective.description = description;
  context.origins?.markKey(objective, 'description', contentRange(element));
  if (context.errorCount > errorsBefore) return objective;

  const at = startTagOf(element);
  const write = (title: string, text: string): Fix =>
    makeFix(title, replaceContent(context.source, element, escapeText(text)));
  if (description.trim() === '') {
    const message = 'Obojobo crashes on an objective without text. Describe it.';
    const name = label?.value.trim() || id?.value.trim() || 'Objective';
    context.corrected('empty-element', at, message, write('Use its name as the text', name));
  } else if (!isPlainText(pieces)) {
    const message =
      'Obojobo keeps an objective only up to its first tag or comment. Write plain text.';
    context.corrected('text-not-plain', at, message, write('Make it plain text', description));
  } else if (context.hasCarriageReturn) {
    warnOfCarriageReturns(keptRuns(pieces), at, context);
  }
  return objective;
}
