import { unzipSync } from 'fflate';
import { decodeText, type DecodedText } from '../xml/decode-text.ts';
import { headOf, sniff, type FileKind } from './sniff.ts';

export interface InputOptions {
  /** The file's name. It only breaks ties, and a paste has none. */
  readonly name?: string;
  /** The user is in Inspect, where XML is a message to encode and any text is a capture. */
  readonly isInspecting?: boolean;
  /** The format that the user has named, which then needs no closer look. */
  readonly format?: string;
  /** How many characters embedded images may take up, where the module already has some. */
  readonly imageRoom?: number;
  /** Told now and then how much of a long import is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

const PROLOG = /<\?[^]*?\?>|<!--[^]*?-->|<![^>]*>/g;
const FIRST_TAG = /^\s*<(?:[\w.-]+:)?([\w.-]+)/;

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** A file or a paste, with what formats are told apart by. The costly parts are worked out once. */
export class Input {
  readonly bytes: Uint8Array;
  readonly syntax: FileKind;
  readonly name: string | undefined;
  readonly isInspecting: boolean;
  readonly options: InputOptions;
  #decoded: DecodedText | undefined;
  #json: unknown;
  #entries: string[] | undefined;

  constructor(content: string | Uint8Array, options: InputOptions = {}) {
    const { name, isInspecting = false } = options;
    this.options = options;
    if (typeof content === 'string') this.#decoded = { text: content, diagnostics: [] };
    this.bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    this.syntax = sniff(this.bytes);
    this.name = name;
    this.isInspecting = isInspecting;
  }

  get decoded(): DecodedText {
    return (this.#decoded ??= decodeText(this.bytes));
  }

  /** The local name of the first element, if this is markup. */
  get root(): string | undefined {
    if (this.syntax !== 'xml') return undefined;
    return FIRST_TAG.exec(headOf(this.bytes).replaceAll(PROLOG, ''))?.[1];
  }

  /** Its value, if this is well-formed JSON. */
  get json(): unknown {
    if (this.syntax !== 'json') return undefined;
    return (this.#json ??= attempt((): unknown => JSON.parse(this.decoded.text ?? '')));
  }

  /** The names of its files, if this is a zip. Nothing is unpacked. */
  get entries(): readonly string[] {
    if (this.#entries) return this.#entries;
    const names: string[] = [];
    function filter({ name }: { name: string }): boolean {
      names.push(name);
      return false;
    }
    if (headOf(this.bytes).startsWith('PK')) attempt(() => unzipSync(this.bytes, { filter }));
    return (this.#entries = names);
  }
}
