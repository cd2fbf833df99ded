import { counted } from '../../base/wording.ts';
import { readCodePages, type DecodeOptions } from '../../module-wbxml/index.ts';
import { toHex } from '../bytes/index.ts';
import { writeTranscript } from '../containers/transcript.ts';
import { decodeMessage } from '../decode-message.ts';
import { explainEnvelopes } from '../explain/envelopes.ts';
import type { Capture, CapturedMessage } from '../message.ts';
import { readCapture } from '../read-capture.ts';
import { compareWith, compareWithText, notCompared } from './comparison.ts';
import { MessageList } from './message-list.ts';
import { describeReading, optionsFor, readBody, type ShownBody } from './message-reader.ts';
import {
  LONGEST_EDITABLE_INPUT,
  type CaptureRequest,
  type CaptureSummary,
  type Comparison,
  type Conversation,
  type CopyToShare,
  type MessageRow,
  type PlacedDiagnostic,
  type SearchResult,
  type ShownMessage,
} from './models.ts';
import { OpenDocument } from './open-document.ts';
import { atMessage, inText } from './places.ts';
import { copyOf } from './redacted-copy.ts';
import { Search, type Searched } from './search.ts';

/** With another of these, the input has other messages or other failures. */
const READ_BY = ['input', 'form', 'offset', 'language', 'codepages', 'charset', 'header'] as const;

/** What the views can ask about the capture as a whole. */
export type CaptureQueries = Omit<OpenCapture, 'request' | 'isReadAs' | 'show'>;

/** An input's messages, read once, and the one of them that is shown. */
export class OpenCapture {
  readonly request: CaptureRequest;
  readonly #capture: Capture;
  readonly #list: MessageList;
  readonly #chosen: DecodeOptions;
  readonly #problems: PlacedDiagnostic[];
  readonly #onProgress: ((fraction: number) => void) | undefined;
  #number = 1;
  #body: ShownBody = readBody({ bytes: null }, {}, {});
  #search: Search | undefined;

  constructor(request: CaptureRequest, onProgress?: (fraction: number) => void) {
    const { input, form, offset, language, charset, header, codepages: pagesText = '' } = request;
    const pages = pagesText.trim() === '' ? undefined : readCodePages(pagesText);
    const codepages = pages?.codepages ?? undefined;
    this.request = request;
    this.#onProgress = onProgress;
    this.#chosen = { language, charset, overrideCharset: charset !== undefined, header, codepages };
    this.#capture = readCapture(input, { form, offset, vocabulary: this.#chosen, onProgress });
    this.#list = new MessageList(this.#capture.messages);

    const { text, diagnostics } = this.#capture;
    const isBlank = text !== undefined && !/\S/.test(text);
    this.#problems = [
      ...inText('codepages', pages?.diagnostics ?? [], pagesText),
      ...(isBlank ? [] : inText('input', diagnostics, text)),
    ];
  }

  isReadAs(request: CaptureRequest): boolean {
    return READ_BY.every((key) => request[key] === this.request[key]);
  }

  /** Without a message that the capture has, the request gets the first failure. */
  show(request: CaptureRequest): { document: OpenDocument; summary: CaptureSummary } {
    const { messages, form, container } = this.#capture;
    const { message: wanted = 0 } = request;
    const number = messages[wanted - 1] ? wanted : this.#list.opening;
    const message = messages[number - 1];
    const body = readBody(message ?? { bytes: null }, request, this.#chosen);
    if (body.mapSource || this.#body.mapSource) this.#search = undefined;
    this.#number = number;
    this.#body = body;

    const document = new OpenDocument(body.document, body.mapSource);
    const summary: CaptureSummary = {
      ...document.summarise(),
      ...describeReading(body),
      form,
      container,
      fileText: this.#fileText(),
      message: message && this.#describe(message),
      conversation: messages.length > 1 ? this.#conversation() : undefined,
      problems: [
        ...this.#problems,
        ...(message ? this.#envelopeProblems(message) : []),
        ...body.problems,
        ...this.#conversationProblems(),
      ],
    };
    return { document, summary };
  }

  messageRows(first: number, count: number, isFailuresOnly: boolean): MessageRow[] {
    return this.#list.rows(first, count, isFailuresOnly);
  }

  /** The first match at or after a byte of the shown message, or the last before it. It wraps around. */
  find(query: string, from: number, isBackwards: boolean): SearchResult {
    return this.#searchFor(query).from(this.#number, from, isBackwards);
  }

  matchAt(query: string, position: number): SearchResult {
    return this.#searchFor(query).at(position);
  }

  /** How the shown message differs from that of a number, or from a pasted text. */
  compare(other: number | string): Comparison {
    const { messages } = this.#capture;
    const shown = { ...messages[this.#number - 1], document: this.#body.document };
    if (typeof other === 'string') return compareWithText(other, shown, this.#chosen);
    const message = messages[other - 1];
    if (!message) return notCompared(`This capture has ${counted(messages.length, 'message')}.`);
    const before = { ...message, document: decodeMessage(message, this.#chosen).document };
    return compareWith(before, `Message ${other}`, shown);
  }

  /** What to pass on of the whole capture, or only of the shown exchange. An edit stands alone. */
  copyToShare(isWhole: boolean): CopyToShare {
    const { messages } = this.#capture;
    const { encoded, document } = this.#body;
    if (this.#body.mapSource) {
      const vocabulary = encoded ? optionsFor(encoded, this.#chosen) : this.#chosen;
      const { bytes } = document;
      return copyOf(bytes, readCapture(bytes, { vocabulary }).messages, vocabulary);
    }
    const { input } = this.request;
    if (isWhole) return { ...copyOf(input, messages, this.#chosen), message: this.#number };
    const numbers = this.#list.exchangeOf(this.#number);
    const exchange = numbers.flatMap((number) => messages[number - 1] ?? []);
    const message = numbers.indexOf(this.#number) + 1;
    const verbatim = writeTranscript(exchange);
    return { ...copyOf(verbatim, exchange, this.#chosen), message, verbatim };
  }

  #searchFor(query: string): Search {
    if (this.#search?.query !== query) this.#search = new Search(query, this.#searched());
    return this.#search;
  }

  *#searched(): Generator<Searched> {
    const { messages } = this.#capture;
    const { document: shown } = this.#body;
    if (messages.length === 0) yield { document: shown, envelopes: [] };
    for (const [index, message] of messages.entries()) {
      this.#onProgress?.(index / messages.length);
      const isShown = index + 1 === this.#number;
      const document = isShown ? shown : decodeMessage(message, this.#chosen).document;
      yield { document, envelopes: explainEnvelopes(message) };
    }
  }

  #conversation(): Conversation {
    const { messages, summary, remarks } = this.#capture;
    const { failedExchanges, opening } = this.#list;
    return { rows: messages.length, failedRows: failedExchanges.length, opening, summary, remarks };
  }

  #describe(message: CapturedMessage): ShownMessage {
    const number = this.#number;
    return {
      number,
      title: [message.command, message.direction].filter(Boolean).join(' '),
      hasBody: message.bytes !== null,
      isFailed: message.failures.length > 0,
      outcome: message.outcome,
      envelopes: explainEnvelopes(message),
      failedRow: this.#list.failedRowOf(number),
      counterpart: this.#list.counterpartOf(number),
    };
  }

  /** The failures in a body are found with their bytes, where it is decoded. */
  #envelopeProblems({ failures, diagnostics }: CapturedMessage): PlacedDiagnostic[] {
    const failed = failures
      .filter(({ element }) => element === 'HTTP')
      .map(({ value, meaning }) => `HTTP ${value}: ${meaning}.`)
      .map((message) =>
        atMessage(this.#number, 'header', { rule: 'failure', severity: 'warning', message }),
      );
    return [...inText('input', diagnostics, this.#capture.text), ...failed];
  }

  /** A sound message of a conversation that failed must not read "No problems". */
  #conversationProblems(): PlacedDiagnostic[] {
    const others = this.#list.failed.filter((number) => number !== this.#number);
    const next = others.find((number) => number > this.#number) ?? others[0];
    if (next === undefined) return [];
    const outcome = this.#capture.messages[next - 1]?.outcome;
    const message = `Something went wrong in ${counted(others.length, 'other message')}. Next: ${outcome}.`;
    return [atMessage(next, `message ${next}`, { rule: 'failure', severity: 'info', message })];
  }

  #fileText(): string | undefined {
    const { input } = this.request;
    const { text, container } = this.#capture;
    if (typeof input === 'string') return undefined;
    if (text !== undefined) return text.length <= LONGEST_EDITABLE_INPUT ? text : undefined;
    return !container && input.length * 3 <= LONGEST_EDITABLE_INPUT ? toHex(input) : undefined;
  }
}
