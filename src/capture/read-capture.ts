import { LIMITS, boundDiagnostics, limitExceeded } from '../base/limits.ts';
import { spell, unwrap, type ReadBytesOptions, type Spelled } from './bytes/read-bytes.ts';
import { readAnyLog } from './containers/any-log.ts';
import { Tally, type Container, type Exchange } from './containers/container.ts';
import { BINARY_CONTAINERS, TEXT_CONTAINERS } from './containers/containers.ts';
import { httpText, readQuotedHttp } from './containers/http-text.ts';
import { rawHttp } from './containers/raw-http.ts';
import { decodeMessage, type Vocabulary } from './decode-message.ts';
import { expand, gzip } from './envelopes/compression.ts';
import { remarkOn, summarise } from './explain/remarks.ts';
import type { Capture } from './message.ts';
import { openExchanges } from './open-exchanges.ts';
import { decodeTextFile, isTextByte } from './pasted/text-file.ts';

export interface CaptureOptions extends ReadBytesOptions {
  readonly vocabulary?: Vocabulary;
  /** Hears how much of a long input is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** An input's messages, before they are opened. */
interface Contents extends Pick<Capture, 'container' | 'form' | 'text'> {
  readonly exchanges: Exchange[];
  /** As its container is. */
  readonly isBare?: boolean;
}

/** Finding the messages takes about this much of the time, and opening them the rest. */
const FINDING = 0.3;
const PROGRESS_STEP = 0.005;
/** A capture in a log is at least this long. */
const SHORTEST_CAPTURE = 8;

/** Finds the messages of whatever was pasted or opened. A form or an offset asks for one body. */
export function readCapture(input: string | Uint8Array, options: CaptureOptions = {}): Capture {
  const { form, offset, vocabulary } = options;
  const progress = inSteps(options.onProgress);
  const tally = new Tally((fraction) => progress(fraction * FINDING));
  const { exchanges, isBare, ...found } =
    form !== undefined || offset
      ? oneBody(unwrap(spell(input, form), offset), tally)
      : (inContainer(input, tally) ?? inPaste(spell(input, undefined), tally));

  const messages = openExchanges(exchanges, vocabulary, tally, (fraction) =>
    progress(FINDING + fraction * (1 - FINDING)),
  );
  const [first, second] = messages;
  const isOneBody = isBare && first?.bytes && !second;
  if (isOneBody) first.place = '';
  if (!first && !tally.diagnostics.some(({ severity }) => severity === 'error')) {
    const message = `This ${found.container} holds no HTTP or WSP message. Check that it was taken while the device was talking.`;
    tally.report('no-messages', 'error', message);
  }
  return {
    messages,
    container: isOneBody ? undefined : found.container,
    form: found.form === 'unknown' ? (tally.form ?? found.form) : found.form,
    text: found.text,
    summary: summarise(messages, tally.diagnostics),
    remarks: remarkOn(messages, vocabulary),
    diagnostics: boundDiagnostics(tally.diagnostics),
  };
}

function inSteps(onProgress: CaptureOptions['onProgress']): (fraction: number) => void {
  let reported = 0;
  return (fraction) => {
    if (fraction < reported + PROGRESS_STEP) return;
    reported = fraction;
    onProgress?.(fraction);
  };
}

function inContainer(input: string | Uint8Array, tally: Tally): Contents | undefined {
  if (typeof input !== 'string' && gzip.matches(input)) {
    const { bytes, diagnostics } = expand('gzip', input, 'captureSize');
    const found = bytes && !gzip.matches(bytes) ? inContainer(bytes, tally) : undefined;
    if (found) tally.diagnostics.push(...diagnostics);
    return found;
  }
  // A ticket's HTTP, with its bodies in hex, starts just as a raw stream does.
  if (typeof input !== 'string' && !(rawHttp.matches(input) && input.every(isTextByte))) {
    const found = readBy(BINARY_CONTAINERS, input, tally);
    if (found) return { ...found, form: 'binary' };
  }
  const text = typeof input === 'string' ? input : decodeTextFile(input);
  const found = text === undefined ? undefined : readBy(TEXT_CONTAINERS, text, tally);
  return found && { ...found, form: 'unknown', text };
}

function readBy<Content extends string | Uint8Array>(
  containers: readonly Container<Content>[],
  content: Content,
  tally: Tally,
): Omit<Contents, 'form'> | undefined {
  const container = containers.find((row) => row.matches(content));
  if (!container) return undefined;
  const isTooLarge = content.length > LIMITS.captureSize;
  if (isTooLarge) tally.diagnostics.push(limitExceeded('captureSize'));
  const exchanges = isTooLarge ? [] : container.read(content, tally);
  return { container: container.title, isBare: container.isBare, exchanges };
}

/** A text may spell a whole file, hold several captures among other lines, or hold just one. */
function inPaste(spelled: Spelled, tally: Tally): Contents {
  const { bytes, form, text } = spelled;
  if (text === undefined) return oneBody(unwrap(spelled), tally);

  const isFile = bytes && BINARY_CONTAINERS.some((row) => row.matches(bytes));
  const accounted = isFile || isWhole(spelled) ? (spelled.end ?? 0) : 0;
  const mayHoldMore = text.slice(accounted).trim().length >= SHORTEST_CAPTURE;
  const logged = mayHoldMore ? readAnyLog(text, accounted, tally) : [];
  const quoted = isFile ? [] : readQuotedHttp(text, Math.max(logged.length, bytes ? 1 : 0), tally);
  if (quoted.length > 0) return { container: httpText.title, exchanges: quoted, form, text };
  if (logged.length > 1) return { container: 'Log', exchanges: logged, form, text };

  const file = bytes && readBy(BINARY_CONTAINERS, bytes, tally);
  if (file) {
    // Offsets into the spelled bytes mean nothing in the text.
    const ofFile = tally.diagnostics.splice(0).map((each) => ({ ...each, from: 0, to: 0 }));
    tally.diagnostics.push(...spelled.diagnostics, ...ofFile);
    return { ...file, form, text };
  }
  return oneBody(unwrap(spelled), tally);
}

function isWhole(spelled: Spelled): boolean {
  const body = unwrap(spelled);
  if (!body.bytes) return false;
  const { document, diagnostics } = decodeMessage(body);
  return document.isComplete && !diagnostics.some(({ rule }) => rule === 'trailing-bytes');
}

function oneBody({ form, text, diagnostics, ...opened }: Spelled, tally: Tally): Contents {
  tally.diagnostics.push(...diagnostics);
  const sighting = { place: '', open: () => ({ ...opened, diagnostics: [] }) };
  return { exchanges: opened.bytes ? [[sighting]] : [], form, text };
}
