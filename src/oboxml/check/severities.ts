// What the compiler reports under the name of a check, judged as that check judges it.

import type { Diagnostic } from '../../base/diagnostic.ts';
import { CHECK_RULES } from '../rules.ts';
import type { PlacedFacts } from './checker.ts';

const SEVERITIES = new Map(Object.entries(CHECK_RULES));
const HARMLESS_REPEAT =
  'This id is used earlier too. Obojobo allows that in a solution or score page, and nothing here looks it up.';

export function withSeveritiesOfChecks(
  compiled: readonly Diagnostic[],
  groups: readonly PlacedFacts[],
): Diagnostic[] {
  let harmless: Set<number> | undefined;
  // The checks find unknown attributes again, with a suggestion, or under a more specific rule.
  return compiled
    .filter(({ rule }) => rule !== 'unknown-attribute')
    .map((diagnostic) => {
      const { rule, from } = diagnostic;
      if (rule === 'duplicate-id' && (harmless ??= harmlessIds(groups)).has(from)) {
        return { ...diagnostic, message: HARMLESS_REPEAT };
      }
      const severity = SEVERITIES.get(rule);
      return severity && diagnostic.severity !== 'error' ? { ...diagnostic, severity } : diagnostic;
    });
}

/** Where the ids begin that have at most one holder outside nested pages: a block that nothing names. */
function harmlessIds(groups: readonly PlacedFacts[]): Set<number> {
  const named = new Set(
    groups.flatMap(({ facts }) => facts.references.map(({ attribute }) => attribute.value)),
  );
  const outside = new Set<string>();
  const harmful = new Set<string>();
  for (const { id, isBlock, isNested } of groups.flatMap(({ facts }) => facts.holders)) {
    if (isNested) continue;
    if (outside.has(id) || !isBlock || named.has(id)) harmful.add(id);
    outside.add(id);
  }
  return new Set(
    groups.flatMap(({ facts, offset }) =>
      facts.holders.filter(({ id }) => !harmful.has(id)).map(({ from }) => offset + from),
    ),
  );
}
