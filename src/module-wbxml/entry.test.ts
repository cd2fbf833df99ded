import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { bytesOf } from '../wbxml/testing/helpers.ts';
import {
  WbxmlDecoderStream,
  WbxmlEncoderStream,
  decode,
  decodeObject,
  encodeModule,
  encodeObject,
  encodeXml,
  readCodePages,
  toObject,
} from './index.ts';
import { Decoder } from './node.ts';

test('decode and toObject bundle to 50 KB at most, and still know OboXML', async () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: "export { decode, toObject } from './index.ts'",
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const { contents } = outputFiles[0];
  expect(gzipSync(contents).length).toBeLessThanOrEqual(50_000);

  const bundled = await import(
    `data:text/javascript;base64,${Buffer.from(contents).toString('base64')}`
  );
  const { document } = bundled.decode(encodeModule('<p>Hi</p>').bytes);
  expect(bundled.toObject(document)).toEqual({ p: 'Hi' });
});

const PING = { Ping: { Status: '2' } };
const PING_XML = '<Ping><Status>2</Status></Ping>';
const PING_BYTES = bytesOf('H 00 0D 45 47 03 "2" 00 01 01');

async function through(stream: TransformStream, chunk: unknown) {
  const writer = stream.writable.getWriter();
  void writer.write(chunk);
  void writer.close();
  return (await stream.readable.getReader().read()).value;
}

test.each<[string, (bytes: Uint8Array) => ArrayBufferLike | ArrayBufferView]>([
  ['an ArrayBuffer', (bytes) => Uint8Array.from(bytes).buffer],
  ['a Buffer', (bytes) => Buffer.from(bytes)],
  ['a DataView', (bytes) => new DataView(Uint8Array.of(9, ...bytes, 9).buffer, 1, bytes.length)],
])('every function takes %s', async (_name, hold) => {
  const file = (text: string) => hold(Buffer.from(text));
  expect(toObject(decode(hold(PING_BYTES)).document)).toEqual(PING);
  expect(decodeObject(hold(PING_BYTES)).object).toEqual(PING);
  expect(await through(new WbxmlDecoderStream(), hold(PING_BYTES))).toEqual(PING);
  const decoder = new Decoder();
  decoder.write(hold(PING_BYTES));
  expect(decoder.read()).toEqual(PING);

  expect(encodeXml(file(PING_XML)).bytes).toEqual(PING_BYTES);
  expect(await through(new WbxmlEncoderStream(), file(PING_XML))).toEqual(PING_BYTES);
  expect(encodeModule(file('<p>é</p>')).bytes).toEqual(encodeModule('<p>é</p>').bytes);
  expect(readCodePages(file('[{"5": "jar"}]')).codepages).toEqual([{ 5: 'jar' }]);
  expect(encodeObject({ a: hold(PING_BYTES) }).bytes).toEqual(
    encodeObject({ a: PING_BYTES }).bytes,
  );
});

test('text given to decode is named as such', () => {
  expect(decode('03 01 6a 00' as never).diagnostics[0].message).toMatch(/It is text/);
});
