import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { findOnPath } from '../../.ci/programs.js';
import { asHar, asZPush, type Talk } from '../../src/capture/testing/conversation.ts';
import { generateTalks, inPcap } from '../inputs/conversation.ts';
import { temporaryFile } from '../inputs/file.ts';
import { builtPath, bytes, capture } from '../library.ts';
import { interleaved } from '../measure.ts';
import { peakMemory } from '../memory.ts';
import { runProgram } from '../peers.ts';
import { grown, speedRatio, type Result } from '../results.ts';

const COMMAND = builtPath('lib/cli/main.js');

const asLog = (talks: Talk[]): string =>
  talks
    .flatMap(({ request, response }) => [request, response])
    .map((body) => `09:30:00 DEBUG sync\n09:30:00 DEBUG body=${bytes.toBase64(body)}\n`)
    .join('');

const CONTAINERS = { pcap: inPcap, HAR: asHar, 'Z-Push log': asZPush, 'any log': asLog };

function countLines(program: string, args: string[]): number {
  const options = { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' } as const;
  return execFileSync(program, args, options).split('\n').length - 1;
}

export async function* conversations(): AsyncGenerator<Result | string> {
  const sample = 1000;
  const exchanges = Math.round((50e6 * sample) / inPcap(generateTalks(sample)).length);
  const file = temporaryFile(inPcap(generateTalks(exchanges)));
  const ours = [COMMAND, 'messages', file];
  assert.equal(countLines(process.execPath, ours), 2 * exchanges);
  yield {
    what: 'draftwire messages, 50 MB pcap, peak memory',
    value: peakMemory(ours),
    unit: 'MB',
    detail: `resident, for the whole process; ${2 * exchanges} messages`,
    target: { atMost: 400 },
  };

  if (findOnPath('tshark')) {
    const theirs = ['-n', '-r', file, '-Y', 'wbxml'];
    assert.equal(countLines('tshark', theirs), 2 * exchanges);
    const times = await interleaved({
      ours: () => runProgram(process.execPath, ours),
      peer: () => runProgram('tshark', theirs),
    });
    yield speedRatio('draftwire messages, 50 MB pcap, against tshark', times, 5);
  } else {
    yield 'tshark is not installed';
  }

  for (const [name, write] of Object.entries(CONTAINERS)) {
    const reading = (count: number): (() => void) => {
      const input = write(generateTalks(count / 2));
      return () => assert.equal(capture.readMessages(input).messages.length, count);
    };
    const times = await interleaved({ usual: reading(1000), tenfold: reading(10_000) });
    yield grown(`time for 10,000 messages to 1,000: ${name}`, times.usual, times.tenfold, 'ms');
  }
}
