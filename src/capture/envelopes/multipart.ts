import { viewOf } from '../../base/bytes.ts';
import { unplaced } from '../../base/diagnostic.ts';
import { countBytes } from '../../base/wording.ts';
import type { EnvelopeRule } from './envelope.ts';
import { ACTIVESYNC_TYPE } from './media-types.ts';

const ENTRY_SIZE = 8;
const MOST_PARTS_LISTED = 100;

/** ActiveSync's multipart body: a count, each part's offset and length, then the parts. */
export const multipart: EnvelopeRule = {
  matches(bytes) {
    if (bytes.length < 4 + ENTRY_SIZE || bytes[3] !== 0) return false;
    const view = viewOf(bytes);
    const count = view.getUint32(0, true);
    const first = view.getUint32(4, true);
    return count > 0 && first === 4 + ENTRY_SIZE * count && first <= bytes.length;
  },
  open(bytes) {
    const view = viewOf(bytes);
    const count = Math.min(view.getUint32(0, true), MOST_PARTS_LISTED);
    const parts = Array.from({ length: count }, (_, index) => ({
      from: view.getUint32(4 + ENTRY_SIZE * index, true),
      size: view.getUint32(8 + ENTRY_SIZE * index, true),
    }));
    const fields = parts.map(({ size }, index) => ({
      name: `Part ${index}`,
      value: countBytes(size),
    }));
    const cut = parts.findIndex(({ from, size }) => from + size > bytes.length);
    const message = `The multipart body ends inside part ${cut}. The capture was cut short.`;
    const { from, size } = parts[0] ?? { from: 0, size: 0 };
    return {
      bytes: bytes.subarray(from, from + size),
      envelopes: [{ kind: 'multipart', label: 'ActiveSync multipart', fields }],
      diagnostics: cut < 0 ? [] : [unplaced('capture-cut', 'warning', message)],
      mimeType: ACTIVESYNC_TYPE,
    };
  },
};
