import { execFileSync } from 'node:child_process';
import { devNull } from 'node:os';
import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Work } from './measure.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function inUse(): number {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers;
}

/**
 * The most bytes that a work adds to the heap and its buffers, garbage included. Use is highest
 * just before a collection, or at the end.
 */
export async function peakBytes(work: Work): Promise<number> {
  // Buffers are released one collection late.
  collectGarbage();
  collectGarbage();
  const profiler = new GCProfiler();
  const before = inUse();
  profiler.start();
  await work();
  const atEnd = inUse();
  const peaks = profiler.stop().statistics.map(({ beforeGC: { heapStatistics } }) => {
    return heapStatistics.usedHeapSize + heapStatistics.externalMemory;
  });
  return Math.max(atEnd, ...peaks) - before;
}

/** In megabytes. A shell stands between, because a process inherits the peak of its parent. */
export function peakMemory(nodeArgs: string[]): number {
  const probe = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
  const script = `"$@" 2>&1 >${devNull} | tail -n 1`;
  const args = ['-c', script, 'sh', process.execPath, '--import', probe, ...nodeArgs];
  return (Number(execFileSync('sh', args, { encoding: 'utf8' })) * 1024) / 1e6;
}
