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
const STORED = 0;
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
    const start = offset + 30 + this.#uint16(offset + 26) + this.#uint16(offset + 28);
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

  #readDirectory(): void {
    let end = this.#bytes.length - 22;
    while (this.#uint32(end) !== DIRECTORY_END) end--;
    const isZip64 = end >= 20 && this.#uint32(end - 20) === ZIP64_LOCATOR;
    let at = isZip64 ? this.#uint32(this.#uint32(end - 12) + 48) : this.#uint32(end + 16);

    for (let count = 1; this.#uint32(at) === DIRECTORY_ENTRY; count++) {
      if (count > LIMITS.zipEntries) throw new Unreadable(limitExceeded('zipEntries'));
      const extra = at + 46 + this.#uint16(at + 28);
      const name = utf8.decode(this.#bytes.subarray(at + 46, extra)).replaceAll('\\', '/');
      if (!name.endsWith('/')) this.#entries.set(name, this.#entryAt(at, extra));
      at = extra + this.#uint16(at + 30) + this.#uint16(at + 32);
    }
  }

  #entryAt(at: number, extra: number): Entry {
    const numbers = [24, 20, 42].map((place) => this.#uint32(at + place));
    let field = extra;
    if (numbers.includes(IN_ZIP64)) {
      while (this.#uint16(field) !== 1) field += 4 + this.#uint16(field + 2);
    }
    let taken = 0;
    const [, packedSize = 0, offset = 0] = numbers.map((number) =>
      number === IN_ZIP64 ? this.#uint32(field + 4 + 8 * taken++) : number,
    );
    const isEncrypted = (this.#uint16(at + 8) & 1) === 1;
    const method = this.#uint16(at + 10);
    return { isEncrypted, method, checksum: this.#uint32(at + 16), packedSize, offset };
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
