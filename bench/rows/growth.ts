import { gzipSync } from 'node:zlib';
import { generateModule } from '../inputs/module.ts';
import { generateSync } from '../inputs/sync.ts';
import { bytes as pasted, oboxml, permalink, wbxml } from '../library.ts';
import { interleaved, type Work } from '../measure.ts';
import { peakBytes } from '../memory.ts';
import { grown, type Result } from '../results.ts';

/** The upper end of what is usual. */
const USUAL_XML = 100e3;
const USUAL_WBXML = 1e6;
const CHUNK_SIZE = 65_536;

async function drain<Chunk>(stream: TransformStream<Chunk>, chunks: Chunk[]): Promise<void> {
  const drained = stream.readable.pipeTo(new WritableStream());
  const writer = stream.writable.getWriter();
  for (const chunk of chunks) await writer.write(chunk);
  await writer.close();
  await drained;
}

function inChunks(whole: Uint8Array): Uint8Array[] {
  const starts = Array.from(
    { length: Math.ceil(whole.length / CHUNK_SIZE) },
    (_, n) => n * CHUNK_SIZE,
  );
  return starts.map((start) => whole.subarray(start, start + CHUNK_SIZE));
}

function moduleWorks(scale: number): Record<string, Work> {
  const source = generateModule(scale * USUAL_XML);
  const { draft } = oboxml.compile(source);
  const json = JSON.stringify(draft);
  const link = permalink.createLink({ kind: 'module', source }).link ?? '';
  return {
    compile: () => oboxml.compile(source),
    check: () => oboxml.check(source),
    format: () => oboxml.format(source),
    decompile: () => oboxml.decompile(draft),
    decompileJson: () => oboxml.decompileJson(json),
    'encodeXml, OboXML': () => wbxml.encodeXml(source, { language: 'oboxml' }),
    createLink: () => permalink.createLink({ kind: 'module', source }),
    readLink: () => permalink.readLink(link),
  };
}

function xmlWorks(scale: number): Record<string, Work> {
  const xml = wbxml.toXml(wbxml.decode(generateSync(scale * USUAL_XML).bytes).document);
  const chunks = inChunks(Buffer.from(xml));
  return {
    'encodeXml, ActiveSync': () => wbxml.encodeXml(xml),
    'encodeXml, string table': () => wbxml.encodeXml(xml, { language: 'none' }),
    WbxmlEncoderStream: () => drain(new wbxml.WbxmlEncoderStream(), chunks),
  };
}

function captureWorks(scale: number): Record<string, Work> {
  const { object, bytes } = generateSync(scale * USUAL_WBXML);
  const { document } = wbxml.decode(bytes);
  const [hex, base64, gzipped] = [pasted.toHex(bytes), pasted.toBase64(bytes), gzipSync(bytes)];
  const options = { language: 'activesync' };
  return {
    decode: () => wbxml.decode(bytes),
    toXml: () => wbxml.toXml(document),
    toObject: () => wbxml.toObject(document),
    toJson: () => wbxml.toJson(document),
    encode: () => wbxml.encode(document),
    encodeObject: () => wbxml.encodeObject(object, options),
    WbxmlDecoderStream: () =>
      drain(new wbxml.WbxmlDecoderStream({ ...options, output: 'xml' }), inChunks(bytes)),
    'readBytes, hex': () => pasted.readBytes(hex),
    'readBytes, base64': () => pasted.readBytes(base64),
    'readBytes, gzip': () => pasted.readBytes(gzipped),
  };
}

export async function* growth(): AsyncGenerator<Result> {
  for (const worksAt of [moduleWorks, xmlWorks, captureWorks]) {
    const tenfoldWorks = worksAt(10);
    for (const [name, usual] of Object.entries(worksAt(1))) {
      const tenfold = tenfoldWorks[name] ?? usual;
      const times = await interleaved({ usual, tenfold });
      yield grown(`time at 10 × the input: ${name}`, times.usual, times.tenfold, 'ms');
      const sizes = [await peakBytes(usual), await peakBytes(tenfold)] as const;
      yield grown(`memory at 10 × the input: ${name}`, sizes[0] / 1e6, sizes[1] / 1e6, 'MB');
    }
  }
}
