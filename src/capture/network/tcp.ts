// Puts the segments that go one way on a connection back in order.
import { concatBytes } from '../../base/byte-buffer.ts';
import { compareMoments, type Moment } from './pairing.ts';

/** A packet's share of the stream. Its `number` is the packet's. */
export interface Segment extends Moment {
  readonly sequence: number;
  readonly acknowledged: number;
  readonly data: Uint8Array;
}

/** Bytes that follow one another with none missing. */
export interface Stretch {
  /** The sequence number of its first byte. */
  readonly sequence: number;
  /** How many bytes are missing before it. */
  readonly gap: number;
  readonly bytes: Uint8Array;
  readonly segments: Segment[];
  /** Where each segment's new bytes start. */
  readonly offsets: number[];
  /** For each segment, the first moment that it or a later one was seen. It was sent by then. */
  readonly began: Moment[];
}

/** Sequence numbers wrap at 32 bits. */
export const distance = (from: number, to: number): number => (to - from) | 0;

/** `first` is the sequence number of the first byte, if the connection's start was captured. */
export function reassemble(segments: Segment[], first: number | undefined): Stretch[] {
  const base = first ?? segments[0]?.sequence ?? 0;
  const startOf = ({ sequence }: Segment): number => distance(base, sequence);
  segments.sort((a, b) => startOf(a) - startOf(b) || compareMoments(a, b));

  const stretches: Stretch[] = [];
  let reached = first === undefined && segments[0] ? startOf(segments[0]) : 0;
  let parts: Uint8Array[] = [];
  let open: Omit<Stretch, 'bytes' | 'began'> | undefined;
  const close = (): void => {
    if (open) {
      stretches.push({ ...open, bytes: concatBytes(parts), began: earliest(open.segments) });
    }
    parts = [];
  };

  for (const segment of segments) {
    const start = startOf(segment);
    if (start + segment.data.length <= reached) continue;
    if (!open || start > reached) {
      close();
      const gap = Math.max(0, start - reached);
      reached += gap;
      open = { sequence: (base + reached) >>> 0, gap, segments: [], offsets: [] };
    }
    open.segments.push(segment);
    open.offsets.push(distance(open.sequence, base + reached));
    parts.push(start === reached ? segment.data : segment.data.subarray(reached - start));
    reached = start + segment.data.length;
  }
  close();
  return stretches;
}

function earliest(segments: readonly Moment[]): Moment[] {
  let soonest: Moment | undefined;
  const backwards = segments.toReversed().map((segment) => {
    if (!soonest || compareMoments(segment, soonest) < 0) soonest = segment;
    return soonest;
  });
  return backwards.reverse();
}
