// The module that is being edited.
import { applyEdits, type Edit } from '../../base/diagnostic.ts';
import { OpenModule } from '../../oboxml/open-module.ts';

/** The text that a question is about: whole, or as the changes since the version before it. */
export interface Version {
  readonly documentId: string;
  readonly number: number;
  readonly change: string | readonly (readonly Edit[])[];
}

export type Question = Exclude<keyof OpenModule, 'source'>;

let open: { documentId: string; number: number; module: OpenModule } | undefined;

/** Null if the version before is needed and not here, as after a restart. */
export async function ask(
  version: Version,
  question: Question,
  args: readonly unknown[],
): Promise<{ answer: unknown } | null> {
  const { documentId, number, change } = version;
  const known = open?.documentId === documentId ? open : undefined;
  const isWhole = typeof change === 'string';
  if (!isWhole && known?.number !== number - 1) return null;

  const module = known?.module ?? new OpenModule();
  module.source = isWhole ? change : change.reduce(applyEdits, module.source);
  open = { documentId, number, module };
  // `ModuleClient.ask` has already matched the arguments to the question.
  return { answer: await Reflect.apply(module[question], module, args) };
}
