// What a person would say about a conversation as a whole.
import type { Diagnostic } from '../../base/diagnostic.ts';
import { counted, grouped, quote } from '../../base/wording.ts';
import { findFailures } from '../../wbxml/meanings/index.ts';
import { decodeMessage, type Vocabulary } from '../decode-message.ts';
import { fieldOf } from '../envelopes/envelope.ts';
import type { CapturedMessage, Remark } from '../message.ts';
import { childText, childrenNamed } from './elements.ts';
import { isDamaged } from './outcome.ts';
import { queryOf } from './query.ts';

type Messages = readonly CapturedMessage[];

/** After one of these, a failure may have gone unseen. */
const GAPS = [
  'capture-cut',
  'capture-gap',
  'damaged-container',
  'encrypted',
  'limit-exceeded',
  'unknown-protocol',
];

export function summarise(messages: Messages, diagnostics: readonly Diagnostic[]): string {
  const failed = messages.filter(({ failures }) => failures.length > 0);
  const isPaired = messages.every(({ exchange }) => exchange !== undefined);
  const count = (some: Messages): number =>
    isPaired ? new Set(some.map(({ exchange }) => exchange)).size : some.length;
  const all = counted(count(messages), isPaired ? 'exchange' : 'message');
  const damaged = messages.filter(isDamaged).length;
  const unanswered = messages.filter((_, index) => isUnanswered(messages, index)).length;
  return [
    failed.length > 0 ? `${grouped(count(failed))} of ${all} failed` : `No failure in ${all}`,
    ...(unanswered > 0 ? [`${counted(unanswered, 'request')} without a response`] : []),
    ...(damaged > 0 ? [`${counted(damaged, 'message')} cut or damaged`] : []),
    ...(diagnostics.some(({ rule }) => GAPS.includes(rule))
      ? ['not all of the capture could be read']
      : []),
  ].join('; ');
}

function isUnanswered(messages: Messages, index: number): boolean {
  const { direction, exchange } = messages[index] ?? {};
  return direction === 'request' && messages[index + 1]?.exchange !== exchange;
}

export function remarkOn(messages: Messages, vocabulary: Vocabulary | undefined): Remark[] {
  const remarks = [
    ...firstFew(repeatedKeys(messages, vocabulary), 'sync keys were rejected and sent again'),
    ...firstFew(missingProvision(messages), 'devices were asked for Provision and ran none'),
  ];
  return remarks.sort((a, b) => a.message - b.message);
}

const MOST_OF_A_KIND = 3;

/** The rest are counted, unless that would take as many lines. */
function firstFew(remarks: Remark[], rest: string): Remark[] {
  const [next, ...others] = remarks.slice(MOST_OF_A_KIND);
  if (!next || others.length === 0) return remarks;
  const text = `${grouped(others.length + 1)} more ${rest}.`;
  return [...remarks.slice(0, MOST_OF_A_KIND), { text, message: next.message }];
}

function requestOf(messages: Messages, response: number): CapturedMessage | undefined {
  const before = messages[response - 1];
  const isPair =
    before?.direction === 'request' && before.exchange === messages[response]?.exchange;
  return isPair ? before : undefined;
}

/** A server's capture has many devices in it. */
function deviceOf(request: CapturedMessage | undefined): string {
  if (!request) return '';
  const fields = [...queryOf(request).fields, ...request.envelopes.flatMap(({ fields }) => fields)];
  return fieldOf(fields, 'deviceid') ?? '';
}

/** The Status by which each command rejects a sync key. */
const REJECTIONS = new Map([
  ['Sync', '3'],
  ['FolderSync', '9'],
  ['FolderCreate', '9'],
  ['FolderUpdate', '9'],
  ['FolderDelete', '9'],
]);

function repeatedKeys(messages: Messages, vocabulary: Vocabulary | undefined): Remark[] {
  const rejections = new Map<string, { key: string; responses: number[] }>();
  messages.forEach((response, index) => {
    const status = REJECTIONS.get(response.command ?? '');
    const request = requestOf(messages, index);
    if (!request?.bytes || !response.failures.some(({ value }) => value === status)) return;
    for (const key of rejectedKeys(request, response, vocabulary)) {
      const id = `${deviceOf(request)} ${key}`;
      const rejection = rejections.get(id) ?? { key, responses: [] };
      rejection.responses.push(index);
      rejections.set(id, rejection);
    }
  });
  return [...rejections.values()].flatMap(({ key, responses: [first = 0, ...later] }) => {
    const again = later.length === 1 ? 'once more' : `${grouped(later.length)} more times`;
    const advice = key.includes(`key ${quote('0')}`)
      ? 'That key starts a sync afresh, so the fault is the server’s.'
      : 'It must start over with the key 0.';
    const text = `The ${key} was rejected in exchange ${messages[first]?.exchange}, and the device sent it ${again}. ${advice}`;
    return later.length > 0 ? [{ text, message: first }] : [];
  });
}

/** Each in words, with its folder. */
function rejectedKeys(
  request: CapturedMessage,
  response: CapturedMessage,
  vocabulary: Vocabulary | undefined,
): Set<string> {
  const asked = decodeMessage(request, vocabulary).document;
  const { root } = asked.structure;
  if (response.command !== 'Sync') {
    const key = childText(asked, root, 'SyncKey');
    return new Set(key ? [`folder sync key ${quote(key)}`] : []);
  }
  const answer = decodeMessage(response, vocabulary).document;
  const parents = findFailures(answer)
    .filter(({ value }) => value === REJECTIONS.get('Sync'))
    .map(({ token }) => answer.structure.parent[token] ?? -1);
  const folders = new Set([...new Set(parents)].map((at) => childText(answer, at, 'CollectionId')));
  const collections = childrenNamed(asked, root, 'Collections').flatMap((list) =>
    childrenNamed(asked, list, 'Collection'),
  );
  const keys = collections.flatMap((collection) => {
    const key = childText(asked, collection, 'SyncKey');
    const folder = childText(asked, collection, 'CollectionId');
    // A rejection that names no folder is of the whole request.
    if (!key || !(folders.has(folder) || folders.has(undefined))) return [];
    return `sync key ${quote(key)}${folder ? ` of folder ${quote(folder)}` : ''}`;
  });
  return new Set(keys);
}

const PROVISION_DEMANDS = ['HTTP 449', 'Status 142', 'Status 143', 'Status 144'];

function missingProvision(messages: Messages): Remark[] {
  const unmet = new Map<string, Remark>();
  messages.forEach((message, index) => {
    if (message.command === 'Provision' && message.direction !== 'response') {
      unmet.delete(deviceOf(message));
      unmet.delete('');
    }
    const demand = message.failures
      .map(({ element, value }) => `${element} ${value}`)
      .find((failure) => PROVISION_DEMANDS.includes(failure));
    if (!demand || messages.length === 1) return;
    const device = deviceOf(requestOf(messages, index));
    const where = message.exchange ? `exchange ${message.exchange}` : `message ${index + 1}`;
    const text = `The server asked for Provision in ${where} (${demand}), and no Provision follows in this capture.`;
    if (!unmet.has(device)) unmet.set(device, { text, message: index });
  });
  return [...unmet.values()];
}
