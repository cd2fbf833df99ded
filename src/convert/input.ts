import { unzipSync } from 'fflate';
import { parseJson } from '../base/json/parse.ts';
import { isZip } from '../base/zip.ts';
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

/** A declaration, a comment, or a part of a DOCTYPE. */
const PROLOG = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<![^>]*>|\]\s*>)/y;
const FIRST_TAG = /^\s*<(?:[\w.-]+:)?([\w.-]+)/;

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

  /** A large capture goes to Inspect as the file it is, and is read only there. */
  get isLarge(): boolean {
    return this.bytes.length > 1_000_000;
  }

  get decoded(): DecodedText {
    return (this.#decoded ??= decodeText(this.bytes));
  }

  /** The text from the first element on. Empty unless this is markup. */
  get markup(): string {
    if (this.syntax !== 'xml') return '';
    const text = this.decoded.text ?? headOf(this.bytes);
    let start = Math.max(text.indexOf('<'), 0);
    PROLOG.lastIndex = start;
    while (PROLOG.test(text)) start = PROLOG.lastIndex;
    return text.slice(start);
  }

  /** The local name of the first element, if this is markup. */
  get root(): string | undefined {
    return FIRST_TAG.exec(this.markup)?.[1];
  }

  /** Its value, if this is well-formed JSON. */
  get json(): unknown {
    if (this.syntax !== 'json') return undefined;
    return (this.#json ??= parseJson(this.decoded.text ?? ''));
  }

  /** The names of its files, if this is a zip. Nothing is unpacked. */
  get entries(): readonly string[] {
    return (this.#entries ??= isZip(this.bytes) ? namesIn(this.bytes) : []);
  }
}

/** Not by `Zip`, since a limit is for the reader to apply, once the format is known. */
function namesIn(zip: Uint8Array): string[] {
  const names: string[] = [];
  function filter({ name }: { name: string }): boolean {
    names.push(name);
    return false;
  }
  try {
    unzipSync(zip, { filter });
  } catch {
    // Whichever reader takes it says that it is damaged.
  }
  return names;
}
