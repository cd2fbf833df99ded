// The open module in the forms that it can be downloaded in.
import { applyEdits } from '../../base/diagnostic.ts';
import { addIds } from '../../oboxml/add-ids.ts';
import { compile } from '../../oboxml/compile/index.ts';
import { encodeXml } from '../../wbxml/index.ts';
import { describeErrors } from '../reasons.ts';

export type ExportFormat = 'xml-with-ids' | 'json' | 'json-with-ids' | 'wbxml';

type Exported = { content: string | Uint8Array; extension: string } | { reasons: string[] };

export function exportModule(source: string, format: ExportFormat): Exported {
  if (format === 'wbxml') {
    const { bytes, diagnostics } = encodeXml(source, { language: 'oboxml' });
    if (!bytes) return { reasons: describeErrors(diagnostics, source) };
    return { content: bytes, extension: 'wbxml' };
  }

  const { draft, diagnostics } = compile(source, { generateIds: format === 'json-with-ids' });
  if (!draft) return { reasons: describeErrors(diagnostics, source) };
  if (format === 'xml-with-ids') {
    return { content: applyEdits(source, addIds(source)), extension: 'xml' };
  }
  return { content: `${JSON.stringify(draft, null, 2)}\n`, extension: 'json' };
}
