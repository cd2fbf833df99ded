import { toHex, type Envelope } from '../../capture/bytes/index.ts';
import { type Diagnostic, unplaced } from '../../base/diagnostic.ts';
import { findRoot } from '../../wbxml/decode/structure.ts';
import { decodeMessage } from '../../capture/decode-message.ts';
import type { CapturedMessage } from '../../capture/message.ts';
import { explainToken, toJson, toXml, type WbxmlDocument } from '../../module-wbxml/index.ts';
import { loadCapture, pickMessage, reportOn, type CaptureFlags } from '../capture.ts';
import { nameOf } from '../input.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print, withLineEnd } from '../output.ts';
import { report, reportUnplaced, statusOf } from '../report.ts';
import { harmlessLine } from '../terminal.ts';

interface Options extends CaptureFlags {
  readonly to: 'xml' | 'json' | 'tokens';
  readonly message?: number;
}

/** An explanation begins with its token's byte, which the listing has in a column. */
const FIRST_BYTE = /^0x\w\w: /;
const BYTES_SHOWN = 6;
const DEEPEST_INDENT = 20;

export async function run(io: Io, file: string, options: Options): Promise<Status> {
  const loaded = await loadCapture(io, file, options);
  if (!loaded) return STATUS.failed;
  const { capture, vocabulary } = loaded;
  const message = pickMessage(io, file, capture, options.message, '--message N');
  const inTheWay = [...capture.diagnostics, ...message.diagnostics];
  const status = reportOn(io, file, capture, inTheWay);

  const name = nameOf(file);
  if (!message.bytes) {
    if (message.diagnostics.length > 0) return STATUS.failed;
    reportUnplaced(io, name, [withoutBody(message)]);
    return status;
  }
  if (message.envelopes.length > 0) reportUnplaced(io, name, [labelled(message.envelopes)]);
  const { document, diagnostics } = message.decoded ?? decodeMessage(message, vocabulary);

  // A broken capture still prints what there is, and the reason comes last, where it is seen.
  if (options.to === 'tokens') {
    await print(io, tokenLines(document));
  } else if (findRoot(document.tokens) >= 0) {
    const write = options.to === 'json' ? toJson : toXml;
    const onLimit = (error: Diagnostic): void => void diagnostics.push(error);
    await print(io, withLineEnd(write(document, { onLimit })));
  }
  report(io, { name, text: null }, diagnostics);
  return statusOf([...inTheWay, ...diagnostics]);
}

function withoutBody({ outcome }: CapturedMessage): Diagnostic {
  const message = `This message has no WBXML body${outcome && ` (${outcome})`}.`;
  return unplaced('no-body', 'info', message);
}

function labelled(envelopes: readonly Envelope[]): Diagnostic {
  const labels = envelopes.map(({ label }) => label).join(', ');
  const message = `Taken off: ${labels}. Byte offsets count from the start of the WBXML.`;
  return unplaced('envelope', 'info', message);
}

/** A line for each token: its offset, its first bytes, and what it means. */
function* tokenLines(document: WbxmlDocument): Generator<string> {
  const { bytes, tokens, structure } = document;
  const offsetWidth = String(bytes.length).length;
  for (let token = 0; token < tokens.count; token++) {
    const from = tokens.from(token);
    const size = tokens.to(token) - from;
    const shown = toHex(bytes.subarray(from, from + Math.min(size, BYTES_SHOWN)));
    const hex = (size > BYTES_SHOWN ? `${shown}…` : shown).padEnd(3 * BYTES_SHOWN);
    const indent = '  '.repeat(Math.min(structure.depth[token] ?? 0, DEEPEST_INDENT));
    const meaning = harmlessLine(explainToken(document, token).replace(FIRST_BYTE, ''));
    yield `${String(from).padStart(offsetWidth)}  ${hex}  ${indent}${meaning}\n`;
  }
}
