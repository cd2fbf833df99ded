import { expect, test, vi } from 'vitest';
import { WbxmlDecoderStream, WbxmlEncoderStream, WbxmlError } from '../../module-wbxml/index.ts';
import { bytesOf } from '../testing/helpers.ts';

async function collect<Item>(stream: ReadableStream<Item>) {
  const items: Item[] = [];
  for await (const item of stream) items.push(item);
  return items;
}

test('objects and XML go through both streams', async () => {
  const input = ReadableStream.from([
    { Ping: { Status: 2 } },
    '<Ping><Sta',
    'tus>3</Status></Ping>',
  ]);
  const output = input.pipeThrough(new WbxmlEncoderStream()).pipeThrough(new WbxmlDecoderStream());
  expect(await collect(output)).toEqual([{ Ping: { Status: '2' } }, { Ping: { Status: '3' } }]);
});

test('warnings have their offsets in the whole stream', async () => {
  const onWarning = vi.fn();
  const decoder = new WbxmlDecoderStream({ output: 'xml', language: 'activesync', onWarning });
  const chunks = await collect(
    ReadableStream.from([bytesOf('H 45'), bytesOf('0E 3F 01')]).pipeThrough(decoder),
  );
  expect(chunks.at(-1)).toBe('<Status/><tag-00-3F/></Sync>');
  expect(onWarning.mock.calls).toMatchObject([[{ rule: 'unknown-token', from: 6 }]]);
});

test('a truncated document fails the stream', async () => {
  const result = collect(
    ReadableStream.from([bytesOf('H 45')]).pipeThrough(new WbxmlDecoderStream()),
  );
  await expect(result).rejects.toThrow(WbxmlError);
  await expect(result).rejects.toMatchObject({ diagnostic: { rule: 'truncated', from: 5 } });
});
