import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, MB } from '../../base/limits.ts';
import { Budget } from '../decode/budget.ts';
import { CUT_OR_CHANGED, CUT_SHORT, describeFault, findMisreading } from '../decode/causes.ts';
import { Checker } from '../decode/checker.ts';
import { decodeNested, describeDetection } from '../decode/decode.ts';
import { detectLanguage } from '../decode/detect.ts';
import type { LanguageHints } from '../decode/detect.ts';
import type { HeaderHints } from '../decode/header.ts';
import { TRUNCATED } from '../decode/reader.ts';
import type { Fault } from '../decode/reader.ts';
import { TokenScanner } from '../decode/scanner.ts';
import { findRoot } from '../decode/structure.ts';
import { tagOf } from '../document.ts';
import type { TokenSource } from '../document.ts';
import { withinLimits } from '../limits.ts';
import type { Dialect } from '../rules/rules.ts';
import { Code } from '../tokens.ts';
import { Walker } from '../views/walker.ts';
import { deliver } from './error.ts';
import type { Warn } from './error.ts';
import { eventSink, objectSink, xmlSink } from './sinks.ts';
import type { Emit, Output, Sink } from './sinks.ts';

export interface StreamSettings extends HeaderHints, LanguageHints {
  readonly dialect: Dialect;
  readonly output: Output;
  readonly isPrefixed: boolean;
  readonly emit: Emit;
  readonly warn: Warn;
}

/** Text that is this many times as long as its bytes is held back, in case it goes past the limit. */
const MOST_EXPANSION = 16;

/** What can be set up only once the language is known. */
interface Pipeline {
  readonly source: Omit<TokenSource, 'bytes'> & { bytes: Uint8Array };
  readonly checker: Checker;
  readonly walker: Walker;
  readonly sink: Sink;
}

/** Decodes one document of a stream with the parts that `decode` uses, keeping no token for long. */
export class DocumentDecoder {
  readonly #settings: StreamSettings;
  readonly #scanner: TokenScanner;
  #pipeline: Pipeline | undefined;
  #waitsForAll = false;
  readonly #budget = new Budget();
  /** How many of the tokens in hand are checked, and held back. */
  #held = 0;
  #lastByte: number | undefined;

  constructor(settings: StreamSettings) {
    this.#settings = settings;
    this.#scanner = new TokenScanner(settings);
  }

  /** Whether the bytes that were left unused are sure to be no part of this document. */
  get hasFinished(): boolean {
    return this.#scanner.hasFinished;
  }

  /**
   * Takes the bytes that are still unused, which start at `base` in the stream, and returns how many
   * of them it has used. Throws a `WbxmlError` at a fault.
   */
  read(bytes: Uint8Array, base: number, isLast: boolean): number {
    const scanner = this.#scanner;
    this.#lastByte = bytes.at(-1) ?? this.#lastByte;
    const stop = scanner.scan(bytes);
    const scanFault = stop?.rule !== TRUNCATED || isLast ? stop : undefined;
    const pipeline = (this.#pipeline ??= this.#begin(
      bytes,
      base,
      !stop || scanFault !== undefined,
    ));
    if (!pipeline) {
      if (!scanFault) return 0;
      scanFault.cause =
        findMisreading(scanFault, bytes, scanner.tokens) ?? this.#whyCut(scanFault, false);
      this.#report([describeFault(scanFault, [])], base);
      return 0;
    }

    const { source, checker, walker, sink } = pipeline;
    source.bytes = bytes;
    const fault: Fault | undefined = checker.check(this.#held) ?? scanFault;
    this.#report(checker.takeWarnings(), base);

    const expanded = LIMITS.wbxmlText - this.#budget.text;
    const isHeld = !fault && stop && expanded > MB + MOST_EXPANSION * (base + bytes.length);
    this.#held = isHeld ? source.tokens.count : 0;
    if (isHeld) return 0;

    // If the last byte was changed, it stands for the root's END, and may open one more element.
    const isAtByte = bytes.length - scanner.position <= 1;
    if (fault) fault.cause = this.#whyCut(fault, isAtByte && checker.open.length <= 2);
    const show = (): void => {
      walker.walk(0, source.tokens.count);
      if (fault && sink.closesAfterFault) walker.finish();
      sink.flush();
    };
    withinLimits(show, (error) => this.#report([error], base));
    if (fault) this.#report([describeFault(fault, checker.open)], base);

    const used = scanner.position;
    scanner.dropTokens();
    source.nested.clear();
    return used;
  }

  /**
   * A guess must not depend on how the chunks fall. It goes by the root alone, or for an object,
   * which is not due before the end anyway, by the whole document.
   */
  #begin(bytes: Uint8Array, base: number, isOver: boolean): Pipeline | undefined {
    const { dialect, output, isPrefixed, emit } = this.#settings;
    const { tokens, preamble, hasRoot } = this.#scanner;
    if (!hasRoot || (this.#waitsForAll && !isOver)) return undefined;
    const root = findRoot(tokens);
    const detection = detectLanguage(
      preamble.header,
      tokens,
      this.#settings,
      output === 'object' ? tokens.count : root + 1,
    );
    this.#waitsForAll = output === 'object' && detection.origin === 'guessed';
    if (this.#waitsForAll && !isOver) return undefined;
    this.#report(describeDetection(detection), base);

    const source = { bytes, ...preamble, tokens, language: detection.language, nested: new Map() };
    const checker = new Checker(source, {
      budget: this.#budget,
      decodeNested,
      isForObjects: output === 'object',
    });
    const sinks = {
      object: () => objectSink(source, isPrefixed, emit),
      xml: () => xmlSink(source, dialect, tagOf(source, root), emit),
      events: () => eventSink(source, emit),
    };
    const sink = sinks[output]();
    return { source, checker, sink, walker: new Walker(source, sink.handler) };
  }

  #whyCut({ rule }: Fault, mayBeLastByte: boolean): string {
    if (rule !== TRUNCATED || this.#lastByte === undefined) return '';
    return mayBeLastByte || this.#lastByte === Code.End ? CUT_OR_CHANGED : CUT_SHORT;
  }

  #report(diagnostics: readonly Diagnostic[], base: number): void {
    const shifted = diagnostics.map((found) => ({
      ...found,
      from: base + found.from,
      to: base + found.to,
    }));
    deliver(shifted, this.#settings.warn, (offset) => `byte ${offset}`);
  }
}
