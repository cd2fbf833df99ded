// It imports no code, so that a page can use it without loading the codec.

import type { Range } from '../base/diagnostic.ts';
import { lastAtMost } from '../base/search.ts';

/** Where each part begins and ends, in UTF-16 offsets of the source or in byte offsets. */
export interface Ranges {
  readonly from: Uint32Array;
  readonly to: Uint32Array;
}

/**
 * Links a module's source to its bytes. A part is an element, an attribute, a run of text, or a
 * comment or the like. Parts are numbered in the order in which they begin, the same on both sides.
 * A part's first byte is that of its own token: a tag, an attribute's start, a string or a PI.
 */
export interface ModuleMap {
  readonly source: Ranges;
  readonly bytes: Ranges;
  /** The element around each part, or -1. */
  readonly parent: Int32Array;
}

/** One part of a module, on both sides. */
export interface ModulePart {
  readonly source: Range;
  readonly bytes: Range;
}

/** The innermost part at an offset of the source or of the bytes. The header belongs to none. */
export function modulePartAt(
  map: ModuleMap,
  side: 'source' | 'bytes',
  offset: number,
): ModulePart | undefined {
  const { from, to } = map[side];
  let part = lastAtMost(from, offset);
  while (part >= 0 && (to[part] ?? 0) <= offset) part = map.parent[part] ?? -1;
  if (part < 0) return undefined;

  const rangeIn = (ranges: Ranges): Range => ({
    from: ranges.from[part] ?? 0,
    to: ranges.to[part] ?? 0,
  });
  return { source: rangeIn(map.source), bytes: rangeIn(map.bytes) };
}
