import type { Exchange, Sighting } from '../containers/container.ts';

/** When something was sent: by the clock if there is one, and then by its place in the file. */
export interface Moment {
  readonly time?: number;
  readonly number: number;
}

/** A message on a connection. */
export interface Sent extends Sighting {
  readonly isResponse: boolean;
  readonly began: Moment;
  /** TCP's numbers for its first byte, and for the next byte that its sender was waiting for. */
  readonly sequence?: number;
  readonly acknowledged?: number;
  /** Bytes are missing before it, and perhaps whole messages with them. */
  readonly followsGap?: boolean;
}

export function compareMoments(a: Moment, b: Moment): number {
  return (a.time ?? 0) - (b.time ?? 0) || a.number - b.number;
}

const isBefore = (a: Sent, b: Sent): boolean => compareMoments(a.began, b.began) < 0;

/** The nth response of a connection answers its nth request, unless the capture lacks some. */
export function pair(messages: readonly Sent[]): Sent[][] {
  const requests = messages.filter(({ isResponse }) => !isResponse);
  const exchanges: Sent[][] = [];
  let next = 0;
  for (const response of messages.filter(({ isResponse }) => isResponse)) {
    const isPassed = (later?: Sent): boolean => later !== undefined && isBefore(later, response);
    while (response.followsGap && isPassed(requests[next + 1])) {
      exchanges.push(requests.slice(next, next + 1));
      next++;
    }
    const request = requests[next];
    const isAnswer = request !== undefined && !answersUnseenRequest(response, request);
    exchanges.push(isAnswer ? [request, response] : [response]);
    if (isAnswer) next++;
  }
  return [...exchanges, ...requests.slice(next).map((request) => [request])];
}

/** A capture often starts while a Ping is open. Packets out of order alone do not show that. */
function answersUnseenRequest(response: Sent, next: Sent): boolean {
  if (!isBefore(response, next)) return false;
  return next.followsGap === true || response.acknowledged === next.sequence;
}

export function inOrderOfStart(exchanges: Sent[][]): Exchange[] {
  return exchanges.sort(([a], [b]) => (a && b ? compareMoments(a.began, b.began) : 0));
}
