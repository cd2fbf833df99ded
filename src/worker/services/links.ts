import { describeErrors } from '../reasons.ts';

export { createLink, readLink } from '../../permalink/index.ts';

/** The draft of a lesson link, as JSON, which crosses from the worker faster than objects do. */
export async function compileLesson(
  source: string,
): Promise<{ json: string } | { reasons: string[] }> {
  const { compile } = await import('../../oboxml/compile/index.ts');
  const { draft, diagnostics } = compile(source);
  return draft ? { json: JSON.stringify(draft) } : { reasons: describeErrors(diagnostics, source) };
}
