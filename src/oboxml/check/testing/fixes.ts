import { applyEdits } from '../../../base/diagnostic.ts';
import { SYNTAX_RULES } from '../../../xml/faults.ts';
import { check } from '../index.ts';

const count = (diagnostics, rule, severity) =>
  diagnostics.filter((each) => each.rule === rule && each.severity === severity).length;

const isSyntax = ({ rule }) => SYNTAX_RULES.includes(rule);

/** Applies each fix in a document, and describes any that leaves its problem or adds an error. */
export function faultyFixes(source: string) {
  const before = check(source);
  return before.flatMap(({ rule, severity, fix }) => {
    if (!fix) return [];
    const all = check(applyEdits(source, fix.edits));
    // While the XML is broken nothing else is judged, so whatever else appears is not new.
    const after = before.some(isSyntax) ? all.filter(isSyntax) : all;
    const faults = after
      .filter((each) => count(after, each.rule, 'error') > count(before, each.rule, 'error'))
      .map((each) => `adds ${each.rule}`);
    if (count(after, rule, severity) >= count(before, rule, severity)) faults.push('remains');
    return faults.map((fault) => `${rule}, "${fix.title}": ${fault}`);
  });
}
