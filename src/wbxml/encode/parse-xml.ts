import { DOMParser, ParseError } from '@xmldom/xmldom';
import type { Document } from '@xmldom/xmldom';
import { applyEdits } from '../../base/diagnostic.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { spaceEnd } from '../../xml/escape.ts';
import { LineIndex } from '../../xml/position.ts';
import { normalizeLineEnds } from '../../xml/references.ts';
import { UNDECLARED_NAMESPACE } from '../notation.ts';
import { Survey, notXml } from './survey.ts';

export interface ParsedXml {
  readonly document: Document;
  /** Where each element and each processing instruction starts, in document order. */
  readonly starts: readonly number[];
  /** The data of very long instructions, by their place in `starts`. Their nodes have none. */
  readonly longData: ReadonlyMap<number, string>;
}

/** Reads standard XML. `entities` are those that the language's DTD would define. */
export function parseXml(
  xml: string,
  entities: ReadonlyMap<string, string> | undefined,
): ParsedXml | Diagnostic {
  const survey = new Survey(xml, entities);
  const fault = survey.run();
  if (fault) return fault;

  // xmldom refuses a byte order mark, and white space before the declaration.
  const start = spaceEnd(xml, xml.startsWith('\uFEFF') ? 1 : 0);
  const text = applyEdits(xml, survey.edits).slice(start);
  // It also refuses a prefix without a declaration, which is just part of a name in most languages.
  const prefixes = [...survey.prefixes].filter((prefix) => !['', 'xml', 'xmlns'].includes(prefix));
  const xmlns = Object.fromEntries(
    prefixes.map((prefix) => [prefix, UNDECLARED_NAMESPACE + prefix]),
  );

  const document = parse(text, xmlns, false);
  if (!('message' in document)) {
    return { document, starts: survey.starts, longData: survey.longData };
  }

  // Keeping track of lines slows the parser down, so that is left for when there is a fault to place.
  const placed = parse(text, xmlns, true);
  const { message, line, column } = 'message' in placed ? placed : document;
  const from = Math.min(start + new LineIndex(text).lineRange(line).from + column - 1, xml.length);
  return notXml({ from, to: from }, `This is not well-formed XML: ${message.slice(0, 200)}`);
}

interface Refusal {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

function parse(text: string, xmlns: Record<string, string>, locator: boolean): Document | Refusal {
  let reason: string | undefined;
  const onError = (_level: string, message: string): void => {
    if (message.startsWith('Unicode replacement character')) return;
    reason ??= message;
    throw new ParseError(message);
  };
  try {
    const options = { onError, xmlns, locator, normalizeLineEndings: normalizeLineEnds };
    return new DOMParser(options).parseFromString(text, 'text/xml');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const place: { lineNumber?: number; columnNumber?: number } = error.locator ?? {};
    const message = reason ?? error.message;
    return { message, line: place.lineNumber || 1, column: place.columnNumber ?? 1 };
  }
}
