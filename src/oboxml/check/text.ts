import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { listed } from '../../base/wording.ts';
import { replace } from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { contentRange } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import { didYouMean, makeFix } from '../problems.ts';
import { VARIABLES } from '../schema/index.ts';
import type { Checker, Scope } from './checker.ts';
import { checkStyles } from './inline.ts';
import { checkMarkup, checkPlaceholder } from './prose.ts';

const VARIABLE = /\{\{([^{}:]{1,40}:[^{}]{0,80})\}\}/g;

/** Checks the content of an item, a paragraph, a cell or a caption. */
export function checkText(holder: Element, scope: Scope, checker: Checker): void {
  const text = holder.textContent ?? '';
  checkStyles(holder, false, checker);
  checkPlaceholder(text, startTagOf(holder), checker);
  if (scope.parent !== 'Code') checkMarkup(holder, text, checker);
  if (checker.isModule) checkVariables(holder, text, scope, checker);
}

function checkVariables(holder: Element, text: string, scope: Scope, checker: Checker): void {
  if (!text.includes('{{')) return;
  const names = new Set(Array.from(text.matchAll(VARIABLE), ([, name = '']) => name));
  for (const name of names) {
    if (checker.isFull('unknown-variable')) return;
    const prefix = name.slice(0, name.indexOf(':'));
    if (!nearest(prefix, ['assessment'])) continue;
    const shown = `Learners see {{${excerpt(name)}}} as it is typed`;
    if (scope.zone === 'outside') {
      const message = `${shown}, since it has a value only inside an Assessment.`;
      checker.report('unknown-variable', startTagOf(holder), message);
    } else if (!VARIABLES.has(name)) {
      const known = [...VARIABLES.keys()];
      const suggestion = nearest(name, known);
      const hint = didYouMean(suggestion) || ` There are ${listed(known, 'and')}.`;
      const fix = suggestion ? renameFix(holder, name, suggestion, checker) : undefined;
      const message = `${shown}, since there is no such variable.${hint}`;
      checker.report('unknown-variable', startTagOf(holder), message, fix);
    }
  }
}

function renameFix(holder: Element, name: string, to: string, checker: Checker): Fix | undefined {
  const content = contentRange(holder);
  const raw = checker.source.slice(content.from, content.to);
  const typed = `{{${name}}}`;
  const edits = [];
  for (let at = raw.indexOf(typed); at >= 0; at = raw.indexOf(typed, at + typed.length)) {
    const from = content.from + at;
    edits.push(replace({ from, to: from + typed.length }, `{{${to}}}`));
  }
  return edits.length > 0 ? makeFix(`Change it to {{${to}}}`, edits) : undefined;
}
