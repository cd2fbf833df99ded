import { asBytes } from '../../base/bytes.ts';
import type { Bytes } from '../../base/bytes.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { boundDiagnostics } from '../../base/limits.ts';
import { countBytes } from '../../base/wording.ts';
import { UTF_8, charsetOfMime } from '../charsets.ts';
import { WbxmlDocument } from '../document.ts';
import type { TokenSource } from '../document.ts';
import { readVocabulary } from '../options.ts';
import type { VocabularyOptions } from '../options.ts';
import { languageById } from '../registry.ts';
import { Kind } from '../tokens.ts';
import { Budget } from './budget.ts';
import { describeFault, diagnose } from './causes.ts';
import { doubtAttributes } from './changed-byte.ts';
import type { Reading } from './changed-byte.ts';
import { Checker } from './checker.ts';
import type { DecodeNested } from './checker.ts';
import { detectLanguage, hasRootOf } from './detect.ts';
import type { Detection, LanguageHints } from './detect.ts';
import type { HeaderHints } from './header.ts';
import { isWhole, scanAll } from './scan.ts';
import { findRoot } from './structure.ts';

export interface DecodeOptions extends VocabularyOptions {
  /** The transport's Content-Type. It gives the language and the charset that the header does not. */
  readonly mime?: string;
  /** `charset` counts even if the header names another. */
  readonly overrideCharset?: boolean;
  /** False for a body, or several elements of one, without a header and a string table. */
  readonly header?: boolean;
}

export function readDecodeOptions(options: DecodeOptions): {
  hints: HeaderHints & LanguageHints;
  diagnostics: Diagnostic[];
} {
  const { language, charset, diagnostics } = readVocabulary(options);
  const { mime, overrideCharset: overridesCharset, header } = options;
  const transportCharset = charsetOfMime(mime);
  const isHeaderless = header === false;
  const hints = { language, mime, charset, overridesCharset, transportCharset, isHeaderless };
  return { hints, diagnostics };
}

export interface DecodeResult {
  readonly document: WbxmlDocument;
  /** Their ranges are byte offsets. */
  readonly diagnostics: Diagnostic[];
}

const TOKENS_TO_GUESS_FROM = 1000;

/** Reads WBXML. Broken input gives the document up to the fault, and an error. */
export function decode(bytes: Bytes, options: DecodeOptions = {}): DecodeResult {
  return decodeDocument(bytes, options, false);
}

export function decodeDocument(
  input: Bytes,
  options: DecodeOptions,
  isForObjects: boolean,
): DecodeResult {
  // Text is a caller's slip, which the error then names.
  const bytes = typeof input === 'string' ? UTF_8.encode(input) : asBytes(input);
  const { hints, diagnostics } = readDecodeOptions(options);
  const read = (given: Uint8Array, until = Infinity): Reading => {
    const scan = scanAll(given, { isFragment: hints.isHeaderless, ...hints });
    const { header, tokens } = scan;
    return { scan, ...detectLanguage(header, tokens, hints, Math.min(until, tokens.count)) };
  };

  // A guess from the first tokens spares a pass over all. It stands unless there are problems.
  let reading = read(bytes, TOKENS_TO_GUESS_FROM);
  let result = isWhole(reading.scan) ? interpret(reading, new Budget(), isForObjects) : undefined;
  if (reading.origin === 'guessed' && result?.diagnostics.length !== 0) {
    [reading, result] = [read(bytes), undefined];
  }
  const isBroken = !isWhole(reading.scan);
  if (isBroken) reading = diagnose(reading, read);
  result ??= interpret(reading, new Budget(), isForObjects);
  if (!isBroken && result.document.isComplete && result.diagnostics.length > 0) {
    reading = doubtAttributes(reading, read);
  }

  diagnostics.push(...describeDetection(reading), ...result.diagnostics);
  if (reading.doubt) diagnostics.push(reading.doubt);
  return { document: result.document, diagnostics: boundDiagnostics(diagnostics) };
}

export function describeDetection({ language, origin }: Detection): Diagnostic[] {
  if (origin !== 'guessed') return [];
  const message = `The header names no known language. ${language.title} (${language.id}) is a guess from its tokens.`;
  return [{ rule: 'guessed-language', severity: 'info', message, from: 1, to: 2 }];
}

export function trailingBytes(from: number, to: number): Diagnostic {
  const message = `The document ends here, with ${countBytes(to - from)} left over.`;
  return { rule: 'trailing-bytes', severity: 'warning', message, from, to };
}

function interpret(
  { scan, language, origin }: Reading,
  budget: Budget,
  isForObjects: boolean,
): DecodeResult {
  const { bytes, header, tokens, table, charset } = scan;
  const nested: TokenSource['nested'] = new Map();
  const source: TokenSource = { bytes, header, tokens, table, charset, language, nested };
  const checker = new Checker(source, { budget, decodeNested, isForObjects });
  const fault = checker.check() ?? scan.fault;
  const diagnostics = checker.takeWarnings();

  const read = tokens.from(tokens.count);
  if (fault) {
    diagnostics.push(describeFault(fault, checker.open));
  } else if (read < bytes.length) {
    diagnostics.push(trailingBytes(read, bytes.length));
  }
  if (read < bytes.length) tokens.add(fault ? Kind.Unread : Kind.Trailing, bytes.length);

  const document = new WbxmlDocument(source, origin, !fault);
  return { document, diagnostics };
}

/** Opaque data is a nested document only if all of it decodes, with the root of a candidate. */
export const decodeNested: DecodeNested = (bytes, candidates, budget) => {
  if ((bytes[0] ?? 0xff) > 3 || budget.nestedDocuments-- <= 0) return undefined;
  const scan = scanAll(bytes);
  const { header, tokens } = scan;
  if (!isWhole(scan)) return undefined;

  const declared = detectLanguage(header, tokens, {}, 0);
  const isDeclared = declared.origin === 'declared';
  const language = candidates
    .filter((id) => !isDeclared || id === declared.language.id)
    .map(languageById)
    .find((candidate) => candidate && hasRootOf(candidate, tokens, findRoot(tokens)));
  if (!language) return undefined;
  const origin = isDeclared ? 'declared' : 'guessed';
  const result = interpret({ scan, language, origin }, budget, false);
  return result.document.isComplete ? result : undefined;
};
