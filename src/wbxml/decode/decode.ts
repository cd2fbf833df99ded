import { asBytes } from '../../base/bytes.ts';
import type { Bytes } from '../../base/bytes.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, boundDiagnostics, limitExceeded } from '../../base/limits.ts';
import { countBytes } from '../../base/wording.ts';
import { UTF_8 } from '../charsets.ts';
import type { Charset } from '../charsets.ts';
import { WbxmlDocument } from '../document.ts';
import type { TokenSource } from '../document.ts';
import { readVocabulary } from '../options.ts';
import type { VocabularyOptions } from '../options.ts';
import { languageById } from '../registry.ts';
import { Kind } from '../tokens.ts';
import { Budget } from './budget.ts';
import { describeFault, findCause } from './causes.ts';
import { Checker } from './checker.ts';
import type { DecodeNested } from './checker.ts';
import { detectLanguage, hasRootOf } from './detect.ts';
import type { Detection } from './detect.ts';
import { Fault } from './reader.ts';
import { TokenScanner } from './scanner.ts';
import { findRoot } from './structure.ts';

export interface DecodeOptions extends VocabularyOptions {
  /** The transport's Content-Type. It is used if the header does not name the language. */
  readonly mime?: string;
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
  const { language, charset, diagnostics } = readVocabulary(options);
  const detect = ({ scanner: { preamble, tokens } }: Scan, until: number): Detection =>
    detectLanguage(
      preamble.header,
      tokens,
      { language, mime: options.mime },
      Math.min(until, tokens.count),
    );

  // A guess from the first tokens spares a pass over all. It stands unless problems turn up later.
  const scan = scanAll(bytes, charset);
  let detection = detect(scan, TOKENS_TO_GUESS_FROM);
  let result = interpret(scan, detection, new Budget(), isForObjects);
  if (detection.origin === 'guessed' && result.diagnostics.length > 0) {
    // A fault that only this language has may have cut the tokens short.
    const whole = result.document.isComplete ? scan : scanAll(bytes, charset);
    const better = detect(whole, Infinity);
    if (better.language !== detection.language) {
      detection = better;
      result = interpret(scanAll(bytes, charset), detection, new Budget(), isForObjects);
    }
  }
  diagnostics.push(...describeDetection(detection), ...result.diagnostics);
  return { document: result.document, diagnostics: boundDiagnostics(diagnostics) };
}

export function describeDetection({ language, origin }: Detection): Diagnostic[] {
  if (origin !== 'guessed') return [];
  const message = `The header names no known language. ${language.title} (${language.id}) is a guess from its tokens.`;
  return [{ rule: 'guessed-language', severity: 'info', message, from: 1, to: 2 }];
}

function tooLarge(): Fault {
  const { rule, message } = limitExceeded('wbxmlSize');
  return new Fault(rule, message, LIMITS.wbxmlSize);
}

export function trailingBytes(from: number, to: number): Diagnostic {
  const message = `The document ends here, with ${countBytes(to - from)} left over.`;
  return { rule: 'trailing-bytes', severity: 'warning', message, from, to };
}

interface Scan {
  readonly bytes: Uint8Array;
  readonly scanner: TokenScanner;
  readonly fault: Fault | undefined;
}

function scanAll(bytes: Uint8Array, charset: Charset | undefined): Scan {
  const scanner = new TokenScanner(charset);
  if (bytes.length > LIMITS.wbxmlSize) return { bytes, scanner, fault: tooLarge() };
  // Few documents have more tokens than this, so a large index is seldom copied.
  scanner.tokens.reserve(bytes.length >> 2);
  scanner.tokens.most = bytes.length;
  return { bytes, scanner, fault: scanner.scan(bytes) };
}

function interpret(
  scan: Scan,
  detection: Detection,
  budget: Budget,
  isForObjects: boolean,
): DecodeResult {
  const { bytes } = scan;
  const { preamble, tokens } = scan.scanner;
  const source: TokenSource = {
    bytes,
    ...preamble,
    tokens,
    language: detection.language,
    nested: new Map(),
  };
  const checker = new Checker(source, { budget, decodeNested, isForObjects });
  const checkFault = checker.check();
  const fault = checkFault ?? scan.fault;
  const diagnostics = checker.takeWarnings();

  const read = tokens.from(tokens.count);
  if (fault) {
    diagnostics.push(
      describeFault(fault, checker.open, checkFault ? '' : findCause(fault, bytes, tokens)),
    );
  } else if (read < bytes.length) {
    diagnostics.push(trailingBytes(read, bytes.length));
  }
  if (read < bytes.length) tokens.add(fault ? Kind.Unread : Kind.Trailing, bytes.length);

  const document = new WbxmlDocument(source, detection.origin, !fault);
  return { document, diagnostics };
}

/** Opaque data is a nested document only if all of it decodes, with the root of a candidate. */
export const decodeNested: DecodeNested = (bytes, candidates, budget) => {
  if ((bytes[0] ?? 0xff) > 3 || budget.nestedDocuments-- <= 0) return undefined;
  const scan = scanAll(bytes, undefined);
  const { preamble, tokens, position } = scan.scanner;
  if (scan.fault || position < bytes.length) return undefined;

  const declared = detectLanguage(preamble.header, tokens, {}, 0);
  const isDeclared = declared.origin === 'declared';
  const language = candidates
    .filter((id) => !isDeclared || id === declared.language.id)
    .map(languageById)
    .find((candidate) => candidate && hasRootOf(candidate, tokens, findRoot(tokens)));
  if (!language) return undefined;
  const result = interpret(
    scan,
    { language, origin: isDeclared ? 'declared' : 'guessed' },
    budget,
    false,
  );
  return result.document.isComplete ? result : undefined;
};
