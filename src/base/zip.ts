// fflate's own unzip believes the sizes that a file claims, checks no checksum, and goes through
// the whole directory for each entry that is asked for.
import { Inflate } from 'fflate';
import { ByteBuffer } from './byte-buffer.ts';
import { crc32 } from './crc32.ts';
import { limitExceeded, LIMITS } from './limits.ts';
import { Unreadable } from './unreadable.ts';

interface Entry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly offset: number;
}

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
/** In place of a size or an offset, says that it is in a Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const STORED = 0;

// Where the fields that we read stand in each kind of record, and its `length` without names.
const END = { directory: 16, length: 22 };
const LOCATOR = { end: 8, length: 20 };
const END64 = { directory: 48 };
const HEADER = { nameLength: 26, extraLength: 28, length: 30 };
const ENTRY = {
  flags: 8,
  method: 10,
  checksum: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  offset: 42,
  length: 46,
};

/** Deflate expands a thousand times at most, so one step overshoots the limit by 16 MB at most. */
const STEP = 16 * 1024;

const utf8 = new TextDecoder();

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** A zip whose files are unpacked when they are asked for. A fault or a limit throws `Unreadable`. */
export class Zip {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #entries = new Map<string, Entry>();
  #unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    guarded(() => this.#readDirectory());
  }

  /** The paths of its files, without its folders. */
  get names(): string[] {
    return [...this.#entries.keys()];
  }

  read(name: string): Uint8Array | undefined {
    const entry = this.#entries.get(name);
    if (!entry) return undefined;
    if (entry.isEncrypted) {
      throw Unreadable.because('bad-zip', 'This zip has a password. Save it again without one.');
    }
    return guarded(() => {
      const content = this.#unpack(entry);
      if (crc32(content) !== entry.checksum) throw new RangeError('The checksum differs.');
      return content;
    });
  }

  #unpack({ method, offset, packedSize }: Entry): Uint8Array {
    const extra = offset + HEADER.length + this.#uint16(offset + HEADER.nameLength);
    const start = extra + this.#uint16(offset + HEADER.extraLength);
    const packed = this.#bytes.subarray(start, start + packedSize);
    const content = new ByteBuffer();
    const take = (chunk: Uint8Array): void => {
      this.#unpacked += chunk.length;
      if (this.#unpacked > LIMITS.zipSize) throw new Unreadable(limitExceeded('zipSize'));
      content.append(chunk);
    };
    const stream = method === STORED ? { push: take } : new Inflate(take);
    for (let from = 0; from < packed.length; from += STEP) {
      stream.push(packed.subarray(from, from + STEP), from + STEP >= packed.length);
    }
    return content.finish();
  }

  #directoryStart(): number {
    let end = this.#bytes.length - END.length;
    while (this.#uint32(end) !== DIRECTORY_END) end--;
    const locator = end - LOCATOR.length;
    const isZip64 = locator >= 0 && this.#uint32(locator) === ZIP64_LOCATOR;
    if (!isZip64) return this.#uint32(end + END.directory);
    return this.#uint32(this.#uint32(locator + LOCATOR.end) + END64.directory);
  }

  #readDirectory(): void {
    let at = this.#directoryStart();
    for (let count = 1; this.#uint32(at) === DIRECTORY_ENTRY; count++) {
      if (count > LIMITS.zipEntries) throw new Unreadable(limitExceeded('zipEntries'));
      const nameFrom = at + ENTRY.length;
      const extra = nameFrom + this.#uint16(at + ENTRY.nameLength);
      const name = utf8.decode(this.#bytes.subarray(nameFrom, extra)).replaceAll('\\', '/');
      if (!name.endsWith('/')) this.#entries.set(name, this.#entryAt(at, extra));
      at = extra + this.#uint16(at + ENTRY.extraLength) + this.#uint16(at + ENTRY.commentLength);
    }
  }

  #entryAt(at: number, extra: number): Entry {
    // An extra field is an id and a length, then data. Zip64's has those of these that need it.
    const numbers = [ENTRY.size, ENTRY.packedSize, ENTRY.offset].map((place) =>
      this.#uint32(at + place),
    );
    let field = extra;
    if (numbers.includes(IN_ZIP64)) {
      while (this.#uint16(field) !== ZIP64_FIELD) field += 4 + this.#uint16(field + 2);
    }
    let taken = 0;
    const [, packedSize = 0, offset = 0] = numbers.map((number) =>
      number === IN_ZIP64 ? this.#uint32(field + 4 + 8 * taken++) : number,
    );
    const isEncrypted = (this.#uint16(at + ENTRY.flags) & 1) === 1;
    const method = this.#uint16(at + ENTRY.method);
    return { isEncrypted, method, checksum: this.#uint32(at + ENTRY.checksum), packedSize, offset };
  }

  #uint16(at: number): number {
    return this.#view.getUint16(at, true);
  }

  #uint32(at: number): number {
    return this.#view.getUint32(at, true);
  }
}

/** A damaged zip leads a read out of bounds, or makes fflate throw. */
function guarded<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const message = 'This zip is damaged or cut short. Save or download it again.';
    throw Unreadable.because('bad-zip', message);
  }
}
