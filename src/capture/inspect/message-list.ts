import { lastAtMost } from '../../base/search.ts';
import { isDamaged } from '../explain/outcome.ts';
import type { CapturedMessage } from '../message.ts';
import type { MessageRow } from './models.ts';

const isFailed = ({ failures }: CapturedMessage): boolean => failures.length > 0;

/** The messages of a capture as the rows of a list. Numbers count from 1. */
export class MessageList {
  /** The numbers of the messages that failed or are damaged. */
  readonly failed: readonly number[];
  /** The same with the other message of each exchange. */
  readonly failedExchanges: readonly number[];
  readonly #messages: readonly CapturedMessage[];

  constructor(messages: readonly CapturedMessage[]) {
    this.#messages = messages;
    this.failed = messages.flatMap((message, index) =>
      isFailed(message) || isDamaged(message) ? [index + 1] : [],
    );
    this.failedExchanges = [...new Set(this.failed.flatMap((number) => this.exchangeOf(number)))];
  }

  /** The numbers of a message's exchange, in order. */
  exchangeOf(number: number): number[] {
    const exchange = this.#messages[number - 1]?.exchange;
    if (exchange === undefined) return [number];
    let first = number;
    while (this.#messages[first - 2]?.exchange === exchange) first--;
    const numbers = [first];
    while (this.#messages[first - 1 + numbers.length]?.exchange === exchange) {
      numbers.push(first + numbers.length);
    }
    return numbers;
  }

  /** The message to open on: the first that failed, or else is damaged, or else has a body. */
  get opening(): number {
    const tests = [isFailed, isDamaged, ({ bytes }: CapturedMessage) => bytes !== null];
    const indices = tests.map((test) => this.#messages.findIndex(test));
    return (indices.find((index) => index >= 0) ?? 0) + 1;
  }

  failedRowOf(number: number): number | undefined {
    const row = lastAtMost(this.failedExchanges, number);
    return this.failedExchanges[row] === number ? row : undefined;
  }

  /** The last message of the same kind before one, or else the next, or else any other with a body. */
  counterpartOf(number: number): number | undefined {
    const { command, direction } = this.#messages[number - 1] ?? {};
    const isOther = ({ bytes }: CapturedMessage, index: number): boolean =>
      bytes !== null && index !== number - 1;
    const isAlike = (message: CapturedMessage, index: number): boolean =>
      isOther(message, index) && message.command === command && message.direction === direction;
    const candidates = [
      this.#messages.findLastIndex((message, index) => index < number && isAlike(message, index)),
      this.#messages.findIndex(isAlike),
      this.#messages.findIndex(isOther),
    ];
    const index = candidates.find((candidate) => candidate >= 0);
    return index === undefined ? undefined : index + 1;
  }

  rows(first: number, count: number, isFailuresOnly: boolean): MessageRow[] {
    const numbers = isFailuresOnly
      ? this.failedExchanges.slice(first, first + count)
      : Array.from({ length: count }, (_, step) => first + step + 1);
    return numbers.flatMap((number) => {
      const message = this.#messages[number - 1];
      if (!message) return [];
      const { direction, exchange, time, command, httpStatus, size, outcome, place } = message;
      const isPaired = exchange !== undefined && this.#messages[number - 2]?.exchange === exchange;
      const columns = { direction, exchange, time, command, httpStatus, size, outcome, place };
      return [
        {
          ...columns,
          number,
          isPaired,
          isFailed: isFailed(message),
          isDamaged: isDamaged(message),
        },
      ];
    });
  }
}
