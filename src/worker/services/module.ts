// The module that is being edited.
import { applyEdits, type Edit } from '../../base/diagnostic.ts';
import { OpenModule } from '../../oboxml/open-module.ts';

/** The text that a question is about: whole, or as an edit to the version before it. */
export interface Version {
  readonly documentId: string;
  readonly number: number;
  readonly change: string | Edit;
}

export type Question = Exclude<keyof OpenModule, 'source'>;

let open: { version: Version; module: OpenModule } | undefined;

/** Null if the version before is needed and not here, as after a restart. */
export async function ask(
  version: Version,
  question: Question,
  args: readonly unknown[],
): Promise<{ answer: unknown } | null> {
  const { documentId, number, change } = version;
  const known = open?.version.documentId === documentId ? open : undefined;
  const isWhole = typeof change === 'string';
  if (!isWhole && known?.version.number !== number - 1) return null;

  const module = known?.module ?? new OpenModule();
  const isEmpty = !isWhole && change.from === change.to && change.insert === '';
  if (!isEmpty) module.source = isWhole ? change : applyEdits(module.source, [change]);
  open = { version, module };
  // `ModuleClient.ask` has already matched the arguments to the question.
  return { answer: await Reflect.apply(module[question], module, args) };
}
