import { type Diagnostic, hasError, type Range } from '../../base/diagnostic.ts';
import { boundDiagnostics, limitExceeded } from '../../base/limits.ts';
import { type TextInput, writeXmlFrom } from '../../xml/decode-text.ts';
import { findContainers } from './containers.ts';
import { layOut } from './layout.ts';
import { walkOutline } from './outline.ts';
import { reprinter } from './reprint.ts';

export interface FormatResult {
  /** Null if the XML is not well-formed, or is past a limit. */
  xml: string | null;
  diagnostics: Diagnostic[];
}

/**
 * Indents OboXML. Text, values, comments and shorthand stay as they were written, so the Draft JSON
 * is the same, and formatting the result changes nothing. The module need not compile.
 */
export function format(source: TextInput): FormatResult {
  return writeXmlFrom(source, formatText);
}

function formatText(source: string): FormatResult {
  const { starts, mixed, diagnostics } = findContainers(source);
  if (hasError(diagnostics)) return { xml: null, diagnostics };

  const xml = layOut((layout) => walkOutline(source, starts, reprinter(source, layout)));
  if (xml === null) return { xml, diagnostics: [limitExceeded('xmlSize')] };
  const withStrayText = mixed.filter(({ name }) => name !== 'units');
  return { xml, diagnostics: boundDiagnostics(withStrayText.map(notFormatted)) };
}

function notFormatted({ from, to }: Range): Diagnostic {
  const message =
    'This element has text directly inside it, so its content is left as it is. Put the text in a <p> or <t>, or remove it.';
  return { rule: 'not-formatted', severity: 'info', message, from, to };
}
