import type { Diagnostic } from '../../base/diagnostic.ts';
import { shorten } from '../../base/wording.ts';
import type { DecodeOptions } from '../../module-wbxml/index.ts';
import { compareMessages, type Compared, type Difference } from '../compare/compare.ts';
import { decodeMessage } from '../decode-message.ts';
import { readCapture } from '../read-capture.ts';
import { encodeEdit } from './edit/encode-edit.ts';
import type { Comparison } from './models.ts';

const MOST_DIFFERENCES = 500;
const LONGEST_VALUE = 300;
const CONTEXT = 40;

/** Node's `<Buffer 03 01 …>`, Erlang's `<<3,1>>` and a wire log's `<< "…"` are not XML. */
const XML_START = /^\s*<(?!<|Buffer )/;

export function notCompared(reason: string): Comparison {
  return { differences: [], total: 0, caveats: [reason], isCompared: false };
}

/** `title` names the other document at the start of a sentence. */
export function compareWith(other: Compared, title: string, shown: Compared): Comparison {
  const caveats = [...describeGap(other, title), ...describeGap(shown, 'The shown message')];
  const all = compareMessages(other, shown);
  const differences = all.slice(0, MOST_DIFFERENCES).map(cutToChange);
  return { differences, total: all.length, caveats, isCompared: true };
}

/** Takes XML, or a capture in any form. */
export function compareWithText(text: string, shown: Compared, chosen: DecodeOptions): Comparison {
  const title = 'The pasted message';
  if (XML_START.test(text)) {
    const { decoded, diagnostics } = encodeEdit(text, shown.document, chosen);
    if (decoded) return compareWith(decoded, title, shown);
    return notCompared(`The pasted XML cannot be read. ${firstError(diagnostics)}`);
  }

  const { messages, diagnostics } = readCapture(text, { vocabulary: chosen });
  const [first, ...others] = messages.filter(({ bytes }) => bytes);
  if (!first) return notCompared(firstError(diagnostics) ?? `${title} has no body.`);
  const comparison = compareWith({ ...first, ...decodeMessage(first, chosen) }, title, shown);
  if (others.length === 0) return comparison;
  const caveats = [
    'The pasted text has several messages. This is its first.',
    ...comparison.caveats,
  ];
  return { ...comparison, caveats };
}

function firstError(diagnostics: readonly Diagnostic[]): string | undefined {
  return diagnostics.find(({ severity }) => severity === 'error')?.message;
}

function describeGap({ document }: Compared, title: string): string[] {
  const { bytes, isComplete } = document;
  if (bytes.length === 0) return [`${title} has no body.`];
  return isComplete ? [] : [`${title} is broken, so only what comes before its fault is compared.`];
}

/** Two long values may differ only far from their start. */
function cutToChange(difference: Difference): Difference {
  const { before = '', after = '' } = difference;
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const isLong = Math.max(before.length, after.length) > LONGEST_VALUE;
  const start = isLong ? Math.max(0, same - CONTEXT) : 0;
  const cut = (value: string | undefined): string | undefined =>
    value && (start > 0 ? '…' : '') + shorten(value.slice(start), LONGEST_VALUE);
  return { ...difference, before: cut(difference.before), after: cut(difference.after) };
}
