import { asBytes, type Bytes } from '../base/bytes.ts';
import { type Diagnostic, hasError, unplaced } from '../base/diagnostic.ts';
import { limitExceeded, LIMITS } from '../base/limits.ts';
import { listed, quote } from '../base/wording.ts';
import { MODULE_FORMATS, read } from './convert.ts';
import type { Reading } from './format.ts';
import { IMPORT_FORMATS, isImportFormat } from './import/detect.ts';
import { Input } from './input.ts';

export interface ImportOptions {
  /** The file's name. It breaks ties between formats, and is the title if the source has none. */
  readonly name?: string;
  /** The format to read, in place of the one that would be detected. */
  readonly format?: string;
}

export interface ImportResult {
  /** Null if nothing could be imported, and then there is an error. */
  xml: string | null;
  /** Null if the input is in no format that is read. */
  format: string | null;
  /** A loss is placed at the comment in `xml` that marks it. */
  diagnostics: Diagnostic[];
}

/** Makes an OboXML module of a lesson or a quiz. Nothing in it is run, and nothing is fetched. */
export async function importDocument(
  content: string | Bytes,
  { name, format }: ImportOptions = {},
): Promise<ImportResult> {
  const source = typeof content === 'string' ? content : asBytes(content);
  if (source.length > LIMITS.importSize) return refusal(null, limitExceeded('importSize'));
  const input = new Input(source, { name, format });

  if (format === undefined) {
    const reading = await read(input, MODULE_FORMATS);
    return reading.format === 'oboxml'
      ? unchanged(input, reading)
      : resultOf(reading, reading.format);
  }
  if (!isImportFormat(format)) {
    const known = listed(Object.keys(IMPORT_FORMATS), 'and');
    return refusal(null, unknownFormat(`There is no format ${quote(format)}. There are ${known}.`));
  }
  const reading = await MODULE_FORMATS.find(({ id }) => id === format)?.reader?.read(input);
  if (reading) return resultOf(reading, format);
  return refusal(format, unknownFormat(`This is not ${IMPORT_FORMATS[format]}.`));
}

function resultOf(reading: Reading, id: string | null): ImportResult {
  const xml = reading.kind === 'module' ? reading.source : null;
  const diagnostics = 'diagnostics' in reading ? reading.diagnostics : [];
  return { xml, format: isImportFormat(id) ? id : null, diagnostics };
}

/** A module needs no importing. Any other XML that no reader has claimed is of no use. */
async function unchanged({ root = '' }: Input, reading: Reading): Promise<ImportResult> {
  if (reading.kind !== 'module') return resultOf(reading, null);
  const { compile } = await import('../oboxml/compile/index.ts');
  const { diagnostics } = compile(reading.source);
  if (!hasError(diagnostics)) {
    return { xml: reading.source, format: 'oboxml', diagnostics: reading.diagnostics };
  }
  const message = /^(?:Obojobo|Module|$)/.test(root)
    ? 'This is OboXML already, and has errors. Check it to see them.'
    : `This is XML with the root ${quote(root)}, which is not read. Export a quiz as QTI or Moodle XML, and a lesson as .docx or HTML.`;
  return refusal(null, unknownFormat(message));
}

function unknownFormat(message: string): Diagnostic {
  return unplaced('unknown-format', 'error', message);
}

function refusal(format: string | null, error: Diagnostic): ImportResult {
  return { xml: null, format, diagnostics: [error] };
}
