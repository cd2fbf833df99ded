import type { Mark, TokenWriter, Written } from '../wbxml/encode/token-writer.ts';
import { Code } from '../wbxml/tokens.ts';
import type { ModuleMap } from './module-map.ts';

const PAGE_SWITCH_SIZE = 2;

/** Notes where each part of a module is written. Byte offsets are known only at the end. */
export class MapBuilder {
  readonly #tokens: TokenWriter;
  readonly #sourceFrom: number[] = [];
  readonly #sourceTo: number[] = [];
  readonly #starts: Mark[] = [];
  readonly #ends: Mark[] = [];
  readonly #parent: number[] = [];
  #open = -1;

  constructor(tokens: TokenWriter) {
    this.#tokens = tokens;
  }

  open(from: number): void {
    const mark = this.#tokens.mark();
    this.#sourceFrom.push(from);
    this.#sourceTo.push(from);
    this.#starts.push(mark);
    this.#ends.push(mark);
    this.#open = this.#parent.push(this.#open) - 1;
  }

  close(to: number): void {
    this.#sourceTo[this.#open] = to;
    this.#ends[this.#open] = this.#tokens.mark();
    this.#open = this.#parent[this.#open] ?? -1;
  }

  finish({ bytes, offsetOf }: Written): ModuleMap {
    const pastSwitch = (offset: number): number =>
      bytes[offset] === Code.SwitchPage ? offset + PAGE_SWITCH_SIZE : offset;
    return {
      source: { from: new Uint32Array(this.#sourceFrom), to: new Uint32Array(this.#sourceTo) },
      bytes: {
        from: new Uint32Array(this.#starts.map((mark) => pastSwitch(offsetOf(mark)))),
        to: new Uint32Array(this.#ends.map(offsetOf)),
      },
      parent: new Int32Array(this.#parent),
    };
  }
}
