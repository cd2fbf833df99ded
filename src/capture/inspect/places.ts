import type { Diagnostic } from '../../base/diagnostic.ts';
import { LineIndex } from '../../xml/position.ts';
import type { PlacedDiagnostic } from './models.ts';

const TEXT_NAMES = { input: 'input', codepages: 'pages', xml: 'XML' };

/** Without a `text`, the diagnostics count the bytes of a file. */
export function inText(
  source: keyof typeof TEXT_NAMES,
  diagnostics: readonly Diagnostic[],
  text: string | undefined,
): PlacedDiagnostic[] {
  const end = Math.max(0, ...diagnostics.map(({ from }) => from));
  const lines = new LineIndex(text?.slice(0, end) ?? '');
  return diagnostics.map((diagnostic) => {
    const { line, column } = lines.positionAt(diagnostic.from);
    const position = text === undefined ? ` byte ${diagnostic.from}` : ` ${line}:${column}`;
    return {
      ...diagnostic,
      source,
      place: TEXT_NAMES[source] + (diagnostic.to > 0 ? position : ''),
    };
  });
}

export function inBytes(diagnostics: readonly Diagnostic[]): PlacedDiagnostic[] {
  return diagnostics.map((found) => ({ ...found, source: 'bytes', place: `byte ${found.from}` }));
}

/** About a message as a whole. */
export function atMessage(
  number: number,
  place: string,
  about: Pick<Diagnostic, 'rule' | 'severity' | 'message'>,
): PlacedDiagnostic {
  return { ...about, source: 'messages', from: number, to: number, place };
}
