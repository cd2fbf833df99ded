// What a reader returns, and how that becomes XML.
import type { Diagnostic, Range } from '../../base/diagnostic.ts';
import { Unreadable } from '../../base/unreadable.ts';
import { grouped, listed, shorten } from '../../base/wording.ts';
import { decompile } from '../../oboxml/decompile/index.ts';
import type { DraftNode } from '../../oboxml/draft.ts';
import { type Loss, MARK } from './state.ts';

export interface Material {
  /** The module's title. If it is empty, the file's name is taken. */
  readonly title: string;
  /** The Pages of its Content. */
  readonly pages: readonly DraftNode[];
  readonly assessments: readonly DraftNode[];
  /**
   * The source's own blocks, questions, groups and marks, in order, with no page or assessment
   * around them: what a paste inserts. If it holds nothing but marks, nothing was imported.
   */
  readonly blocks: readonly DraftNode[];
}

/** What is needed to put an import into a module that is there. */
export interface Imported extends Material {
  readonly losses: readonly Loss[];
}

const WRITTEN_MARK = new RegExp(`<${MARK} index="(\\d+)"/>`, 'g');
const MOST_SUBJECTS = 8;

/** Writes a draft with a comment for each mark. Each loss's warning is placed at its comment. */
export function writeXml(
  draft: DraftNode,
  losses: readonly Loss[],
): { xml: string; diagnostics: Diagnostic[] } {
  const { xml: marked, diagnostics } = decompile(draft);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Unreadable(error);

  const places = new Map<Loss | undefined, Range>();
  let growth = 0;
  const xml = (marked ?? '').replaceAll(WRITTEN_MARK, (mark, index: string, at: number) => {
    const loss = losses[Number(index)];
    const comment = loss ? commentOn(loss) : '';
    const from = at + growth;
    if (!places.has(loss)) places.set(loss, { from, to: from + comment.length });
    growth += comment.length - mark.length;
    return comment;
  });
  return { xml, diagnostics: warningsOf(losses, places) };
}

function commentOn(loss: Loss): string {
  const text = describe([loss]).replaceAll(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
  return `<!-- Import: ${text.replaceAll(/-(?=-)/g, '- ')} -->`;
}

export function warningsOf(
  losses: readonly Loss[],
  places?: ReadonlyMap<Loss | undefined, Range>,
): Diagnostic[] {
  const groups = new Map<string | Loss, [Loss, ...Loss[]]>();
  for (const loss of losses) {
    const key = loss.rule === 'not-imported' ? loss.message : loss;
    const group = groups.get(key);
    if (group) group.push(loss);
    else groups.set(key, [loss]);
  }
  return [...groups.values()].map((group) => ({
    rule: group[0].rule,
    severity: 'warning',
    message: describe(group),
    ...(group.map((loss) => places?.get(loss)).find(Boolean) ?? { from: 0, to: 0 }),
  }));
}

function describe(group: readonly [Loss, ...Loss[]]): string {
  const { message } = group[0];
  const subjects = [...new Set(group.flatMap(({ subject }) => subject || []))];
  if (subjects.length === 0) {
    return group.length > 1 ? `${message} (${grouped(group.length)} places)` : message;
  }
  const named = subjects.slice(0, MOST_SUBJECTS).map((subject) => `"${shorten(subject, 80)}"`);
  const more = subjects.length - named.length;
  return `${message} This concerns ${listed(more > 0 ? [...named, `${grouped(more)} more`] : named, 'and')}.`;
}
