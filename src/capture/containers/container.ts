import type { Diagnostic, Range, Severity } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import type { FormName } from '../bytes/form-titles.ts';
import type { Opened } from '../envelopes/envelope.ts';

/** A kind of file or log that holds messages. `Content` is its bytes or its text. */
export interface Container<Content> {
  readonly title: string;
  /** It is only messages, one after another, so one message alone is in no container. */
  readonly isBare?: boolean;
  /** A quick look. */
  matches(content: Content): boolean;
  /** In the order that they began. Called only with content that matches. */
  read(content: Content, tally: Tally): Exchange[];
}

/** A message that a container has found. It is opened later, when its turn comes. */
export interface Sighting {
  /** Such as "packet 14". */
  readonly place: string;
  readonly time?: number;
  /** If only the container knows it. */
  readonly command?: string;
  /** Takes off what only the container can. Envelopes that show by themselves may stay on. */
  readonly open: () => Opened;
}

/** A request and its response, one of the two, or a message that is neither. */
export type Exchange = Sighting[];

const WHOLE_INPUT: Range = { from: 0, to: 0 };

/** What a container has to say besides its messages, and how far it has come. */
export class Tally {
  readonly diagnostics: Diagnostic[] = [];
  /** How the bytes are written, if the container leaves that open. */
  form: FormName | 'unknown' | undefined;
  readonly progress: (fraction: number) => void;
  #messages = 0;

  constructor(progress: (fraction: number) => void) {
    this.progress = progress;
  }

  report(rule: string, severity: Severity, message: string, at = WHOLE_INPUT): void {
    this.diagnostics.push({ rule, severity, message, from: at.from, to: at.to });
  }

  /** The file is cut or damaged. `what` is the sentence that says where. */
  reportBreak(what: string, at: number): void {
    const message = `${what} The messages before that are read.`;
    this.report('capture-cut', 'warning', message, { from: at, to: at });
  }

  /** Counts one more message. False, and an error, once there are too many. */
  admit(): boolean {
    if (this.#messages++ === LIMITS.messages) this.diagnostics.push(limitExceeded('messages'));
    return this.#messages <= LIMITS.messages;
  }
}
