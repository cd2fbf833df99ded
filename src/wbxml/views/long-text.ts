import { TextBuilder } from '../../base/text-builder.ts';
import { OWN_LIMITS } from '../limits.ts';

/** Output that knows its limit. */
export class LongText extends TextBuilder {
  /** Whether more than the limit was added, counting what has been taken. */
  get isFull(): boolean {
    return this.size > OWN_LIMITS.output;
  }
}
