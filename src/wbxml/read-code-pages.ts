import type { Bytes } from '../base/bytes.ts';
import { hasError } from '../base/diagnostic.ts';
import type { Diagnostic, Severity } from '../base/diagnostic.ts';
import { LIMITS, boundDiagnostics } from '../base/limits.ts';
import { landmarksFor, rangeAt } from '../base/json/landmarks.ts';
import { scanJson } from '../base/json/scan.ts';
import { quote } from '../base/wording.ts';
import { CODE_PAGES_RULE, describePlace, readPages } from './code-pages.ts';
import type { CodePages, Path } from './code-pages.ts';
import { readText } from './input.ts';
import { hex } from './notation.ts';
import { optionError } from './options.ts';
import { isTagToken } from './tokens.ts';

const TOO_LARGE =
  'This JSON is too long or too deep to be code pages, which are at most 256 pages of 256 tokens.';
const IS_XML = 'Code pages are JSON, such as [{"0x05": "Name"}], and this is XML.';

/** The scanner is made for Draft JSON. What it says about OboXML is said anew for code pages. */
function checkSyntax(json: string, start: number): Diagnostic[] {
  if (json.length > LIMITS.xmlSize) return [optionError('limit-exceeded', TOO_LARGE)];
  return scanJson(json, start).map((found) => {
    if (found.rule === 'limit-exceeded') return { ...found, message: TOO_LARGE };
    const isAtMarkup = found.rule === 'json-syntax' && json[found.from] === '<';
    if (!isAtMarkup) return found;
    const isFirst = json.slice(start, found.from).trim() === '';
    return { ...found, message: isFirst ? IS_XML : 'This is not JSON: a "<" cannot stand here.' };
  });
}

/**
 * Reads code pages from JSON text, for the `codepages` option. Each diagnostic names the page and
 * the token, and has its range in the text. With an error there are no pages.
 */
export function readCodePages(input: string | Bytes): {
  codepages: CodePages | null;
  diagnostics: Diagnostic[];
} {
  const { text: json, diagnostics: unreadable } = readText(input);
  if (json === null) return { codepages: null, diagnostics: unreadable };
  const start = json.startsWith('\uFEFF') ? 1 : 0;
  const syntax = checkSyntax(json, start);
  if (hasError(syntax)) return { codepages: null, diagnostics: syntax };

  const codepages: CodePages = JSON.parse(json.slice(start));
  const faults: { severity: Severity; message: string; path: Path }[] = [];
  const pages = readPages(codepages, undefined, (severity, message, path) => {
    if (faults.length <= LIMITS.diagnostics) faults.push({ severity, message, path });
  });
  for (const { page, path, definition } of pages) {
    for (const [token, name] of definition.tags) {
      if (isTagToken(token)) continue;
      const message = `Page ${page}, token 0x${hex(token)}: a tag needs a token from 0x05 to 0x3F, so ${quote(name)} is written as a literal.`;
      faults.push({ severity: 'info', message, path });
    }
  }

  const landmarks = landmarksFor([...faults, ...pages].map(({ path }) => path));
  scanJson(json, start, landmarks);
  const diagnostics: Diagnostic[] = faults.map(({ severity, message, path }) => {
    return { rule: CODE_PAGES_RULE, severity, message, ...rangeAt(landmarks, path) };
  });
  // JSON.parse has kept only the last value of a repeated key.
  for (const repeated of syntax.filter(({ rule }) => rule === 'repeated-key')) {
    const owner = pages.findLast(({ path }) => rangeAt(landmarks, path).from < repeated.from);
    const key = String(JSON.parse(json.slice(repeated.from, repeated.to)));
    const message = owner
      ? `${describePlace(owner.page, key)}: it is given twice. Remove one.`
      : repeated.message;
    diagnostics.push({ ...repeated, rule: CODE_PAGES_RULE, severity: 'error', message });
  }
  return {
    codepages: hasError(diagnostics) ? null : codepages,
    diagnostics: boundDiagnostics(diagnostics),
  };
}
