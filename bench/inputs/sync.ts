import assert from 'node:assert';
import { wbxml } from '../library.ts';
import { Writer } from './words.ts';

export const SYNC_PREFIXES = ['AirSync', 'Email', 'AirSyncBase'];

function mail(writer: Writer, number: number): object {
  const address = (): string => `"${writer.words(2)}" <user${writer.below(500)}@example.org>`;
  const body = Array.from({ length: 1 + writer.below(4) }, () => writer.sentence()).join(' ');
  return {
    ServerId: `5:${number}`,
    ApplicationData: {
      'Email:To': address(),
      'Email:From': address(),
      'Email:Subject': writer.words(6),
      'Email:DateReceived': new Date(1.7e12 + number * 61_000).toISOString(),
      'Email:Importance': '1',
      'Email:Read': String(writer.below(2)),
      'AirSyncBase:Body': {
        'AirSyncBase:Type': '1',
        'AirSyncBase:EstimatedDataSize': String(body.length),
        'AirSyncBase:Data': body,
      },
      'Email:MessageClass': 'IPM.Note',
      'Email:InternetCPID': '65001',
    },
  };
}

function response(count: number): { object: object; bytes: Buffer } {
  const writer = new Writer();
  const Add = Array.from({ length: count }, (_, index) => mail(writer, index + 1));
  const Collection = { SyncKey: '2', CollectionId: '5', Status: '1', Commands: { Add } };
  const object = { Sync: { Collections: { Collection } } };
  const { bytes } = wbxml.encodeObject(object, { language: 'activesync' });
  assert(bytes);
  return { object, bytes: Buffer.from(bytes) };
}

/** An ActiveSync Sync response that brings mail, of about `size` bytes. */
export function generateSync(size: number): { object: object; bytes: Buffer } {
  const sample = 200;
  return response(Math.round((size * sample) / response(sample).bytes.length));
}
