import { DOMParser, ParseError } from '@xmldom/xmldom';
import type { Document } from '@xmldom/xmldom';
import { applyEdits } from '../../diagnostic.ts';
import type { Diagnostic } from '../../diagnostic.ts';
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

  let reason: string | undefined;
  const onError = (_level: string, message: string): void => {
    if (message.startsWith('Unicode replacement character')) return;
    reason ??= message;
    throw new ParseError(message);
  };
  try {
    const parser = new DOMParser({ onError, xmlns, normalizeLineEndings: normalizeLineEnds });
    return {
      document: parser.parseFromString(text, 'text/xml'),
      starts: survey.starts,
      longData: survey.longData,
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { lineNumber = 1, columnNumber = 1 }: { lineNumber?: number; columnNumber?: number } =
      error.locator ?? {};
    const from = Math.min(
      start + new LineIndex(text).lineRange(lineNumber || 1).from + columnNumber - 1,
      xml.length,
    );
    return notXml(
      { from, to: from },
      `This is not well-formed XML: ${(reason ?? error.message).slice(0, 200)}`,
    );
  }
}
