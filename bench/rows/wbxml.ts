import assert from 'node:assert';
import { devNull } from 'node:os';
import { findOnPath } from '../../.ci/programs.js';
import { temporaryFile } from '../inputs/file.ts';
import { SYNC_PREFIXES, generateSync } from '../inputs/sync.ts';
import { builtPath, wbxml } from '../library.ts';
import { interleaved } from '../measure.ts';
import { peakMemory } from '../memory.ts';
import { aswbxml, inAswbxmlShape, runProgram } from '../peers.ts';
import { sizeLabel, speedRatio, type Result } from '../results.ts';

const COMMAND = builtPath('lib/cli/main.js');
const ACTIVESYNC = { language: 'activesync' };
/** How xml2wbxml is told the language. */
const DOCTYPE = '<!DOCTYPE ActiveSync PUBLIC "-//MICROSOFT//DTD ActiveSync//EN" "">';

const decodeToXml = (bytes: Uint8Array): string => wbxml.toXml(wbxml.decode(bytes).document);

export async function* decode(): AsyncGenerator<Result> {
  for (const size of [100e3, 1e6]) {
    const { object, bytes } = generateSync(size);
    assert(wbxml.decode(bytes).document.isComplete);
    assert.deepEqual(Object.keys(aswbxml.decode(bytes, 'ActiveSync')), Object.keys(object));
    const { peer, ...ours } = await interleaved({
      tokens: () => wbxml.decode(bytes),
      xml: () => decodeToXml(bytes),
      object: () => wbxml.decodeObject(bytes),
      peer: () => aswbxml.decode(bytes, 'ActiveSync'),
    });
    const against = `${sizeLabel(size)}, against aswbxml`;
    const target = (ratio: number): number | undefined => (size === 1e6 ? ratio : undefined);
    yield speedRatio(`decode, ${against}`, { ours: ours.tokens, peer }, target(5));
    yield speedRatio(`decode to XML, ${against}`, { ours: ours.xml, peer }, target(2));
    yield speedRatio(`decode to objects, ${against}`, { ours: ours.object, peer });
  }
}

export async function* encode(): AsyncGenerator<Result | string> {
  for (const size of [100e3, 1e6]) {
    const { object, bytes } = generateSync(size);
    const theirs = inAswbxmlShape(object, SYNC_PREFIXES);
    assert(aswbxml.encode(theirs, 'ActiveSync').equals(bytes));
    const times = await interleaved({
      ours: () => wbxml.encodeObject(object, ACTIVESYNC),
      peer: () => aswbxml.encode(theirs, 'ActiveSync'),
    });
    const what = `encode objects, ${sizeLabel(size)}, against aswbxml`;
    yield speedRatio(what, times, size === 1e6 ? 10 : undefined);
  }

  if (!findOnPath('xml2wbxml')) return yield 'xml2wbxml is not installed';
  const xml = decodeToXml(generateSync(1e6).bytes).replace('<Sync ', `${DOCTYPE}$&`);
  const file = temporaryFile(xml);
  const times = await interleaved({
    ours: () => assert(wbxml.encodeXml(xml).bytes),
    // ActiveSync has no string table, so -n spares the peer from building one.
    peer: () => runProgram('xml2wbxml', ['-n', '-o', devNull, file]),
  });
  yield speedRatio('encode XML, to 1 MB, against xml2wbxml', times, 1.5);
}

export async function* largeCapture(): AsyncGenerator<Result | string> {
  const { bytes } = generateSync(10e6);
  const file = temporaryFile(bytes);
  yield {
    what: 'draftwire decode, 10 MB, peak memory',
    value: peakMemory([COMMAND, 'decode', file]),
    unit: 'MB',
    detail: 'resident, for the whole process',
    target: { atMost: 300 },
  };

  if (!findOnPath('wbxml2xml')) return yield 'wbxml2xml is not installed';
  const { library, command, peer } = await interleaved({
    library: () => decodeToXml(bytes),
    command: () => runProgram(process.execPath, [COMMAND, 'decode', file]),
    peer: () => runProgram('wbxml2xml', ['-l', 'ACTIVESYNC', '-o', devNull, file]),
  });
  yield speedRatio('decode to XML, 10 MB, against wbxml2xml', { ours: library, peer }, 8);
  yield speedRatio('the same as a command, with Node starting', { ours: command, peer });
}
