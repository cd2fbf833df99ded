import { shorten } from '../../base/wording.ts';
import type { DecodeResult, WbxmlDocument } from '../../module-wbxml/index.ts';
import { findRoot } from '../../wbxml/decode/structure.ts';
import { explainValue, findFailures } from '../../wbxml/meanings/index.ts';
import { OTHER_PUSHES } from '../envelopes/media-types.ts';
import type { CapturedMessage, Failure } from '../message.ts';
import { nameOf } from './elements.ts';
import { httpMeaning, isHttpFailure } from './http-status.ts';
import { requestLineOf } from './query.ts';

export const isActiveSync = ({ language }: WbxmlDocument): boolean =>
  language.id === 'activesync' || language.id === 'airsync';

/** An ActiveSync body has its command as its root. */
export function commandIn(document: WbxmlDocument): string | undefined {
  const root = isActiveSync(document) ? nameOf(document, findRoot(document.tokens)) : undefined;
  return root && document.language.definition.roots.includes(root) ? root : undefined;
}

/** Fills in a message's failures, its fault and its outcome. */
export function judge(message: CapturedMessage, body: DecodeResult | undefined): void {
  const { httpStatus, command, failures } = message;
  if (httpStatus !== undefined && isHttpFailure(httpStatus)) {
    const meaning = httpMeaning(httpStatus, command !== undefined);
    failures.push({ element: 'HTTP', value: String(httpStatus), meaning });
  }
  for (const { element, value, meaning } of body ? findFailures(body.document) : []) {
    failures.push({ element, value, meaning });
  }
  if (body && !body.document.isComplete) {
    message.fault = body.diagnostics.find(({ severity }) => severity === 'error');
  }
  message.outcome = outcomeOf(message, body?.document);
}

export function isDamaged({ fault, diagnostics }: CapturedMessage): boolean {
  const harmless = ['not-wbxml', 'more-captures'];
  return fault !== undefined || diagnostics.some(({ rule }) => !harmless.includes(rule));
}

function outcomeOf(message: CapturedMessage, document: WbxmlDocument | undefined): string {
  const [failure, ...more] = message.failures;
  if (failure) return inWords(failure) + (more.length > 0 ? `, and ${more.length} more` : '');
  if (isDamaged(message)) return isCut(message) ? 'cut short' : 'damaged';
  if (!document) return withoutWbxml(message);
  return message.direction === 'request' ? '' : (firstResult(document) ?? httpResult(message));
}

function inWords({ element, value, meaning }: Failure): string {
  return `${element} ${shorten(value, 20)}: ${meaning}`;
}

function isCut({ fault, diagnostics }: CapturedMessage): boolean {
  const [first = fault] = diagnostics;
  return first?.rule === 'capture-cut' || first?.rule === 'truncated';
}

function firstResult(document: WbxmlDocument): string | undefined {
  for (let token = 0; token < document.tokens.count; token++) {
    if (nameOf(document, token) !== 'Status') continue;
    const result = explainValue(document, token);
    return result && inWords(result);
  }
  return undefined;
}

function httpResult({ httpStatus }: CapturedMessage): string {
  return httpStatus === undefined ? '' : httpMeaning(httpStatus, false);
}

function withoutWbxml(message: CapturedMessage): string {
  const { size, mimeType, command, direction, httpStatus } = message;
  if (size > 0) return `${OTHER_PUSHES.get(mimeType ?? '') ?? mimeType ?? 'a body'}, not WBXML`;
  if (direction !== 'request') {
    return command === 'Sync' && httpStatus === 200 ? 'no changes' : httpResult(message);
  }
  if (command === undefined) return shorten(requestLineOf(message), 80);
  // A log may simply have left the body out.
  const isAsSent = message.envelopes.some(({ kind }) => kind === 'http');
  const isRepeat = isAsSent && (command === 'Sync' || command === 'Ping');
  return isRepeat ? `repeats the last ${command}` : '';
}
