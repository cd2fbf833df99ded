import { fromBase64Digits } from '../base/base64.ts';
import type { Diagnostic } from '../base/diagnostic.ts';
import { percentDecoded } from './address.ts';
import { describeFault, type Fault } from './faults.ts';
import { FORMAT_VERSION, MAX_PAYLOAD, readFrame } from './frame.ts';
import { isOversized, readPayload } from './payload.ts';
import type { Shared } from './state.ts';

/** More than any payload needs, even one that does not compress. */
const MAX_LENGTH = 1.5 * MAX_PAYLOAD;

/** What mail adds as it wraps a line: breaks (soft ones after "="), quote marks, invisible hints. */
const WRAPPING = /[\s>=\u00ad\u200b]+|%C2%AD|%E2%80%8B/gi;

/**
 * Reads a link, or only its fragment. It may have been percent-encoded, wrapped over lines or
 * followed by punctuation. Without a state there is one error, and its rule says why: `link-cut`,
 * `link-damaged`, `link-newer`, `limit-exceeded` or `not-a-link`.
 */
export function readLink(linkOrFragment: string): {
  state: Shared | null;
  diagnostics: Diagnostic[];
} {
  const result = readState(linkOrFragment);
  if (typeof result !== 'string') return { state: result, diagnostics: [] };
  const message = describeFault(result);
  const to = linkOrFragment.length;
  return { state: null, diagnostics: [{ rule: result, severity: 'error', message, from: 0, to }] };
}

function readState(link: string): Shared | Fault {
  if (link.length > MAX_LENGTH) return 'limit-exceeded';
  const text = percentDecoded(link).replace(WRAPPING, '');
  const start = /#dw(\d+|$)/.exec(text) ?? /^dw(\d+|$)/.exec(text);
  if (!start) return 'not-a-link';

  const version = Number(start[1]);
  const rest = text.slice(start.index + start[0].length);
  if (rest === '') return 'link-cut';
  if (!rest.startsWith('.') || version < 1) return 'link-damaged';
  if (version > FORMAT_VERSION) return 'link-newer';

  const payload = readDigits(rest.slice(1));
  if (typeof payload === 'string') return payload;
  const state = readPayload(payload);
  return typeof state !== 'string' && isOversized(state) ? 'limit-exceeded' : state;
}

function readDigits(text: string): Uint8Array | Fault {
  const end = text.search(/[^\w-]|$/);
  const payload = readFrame(fromBase64Digits(text.slice(0, end)));
  // Digits that go on after a foreign character were interrupted, not cut off.
  const goesOn = /[\w-]{16}/.test(text.slice(end));
  return payload === 'link-cut' && goesOn ? 'link-damaged' : payload;
}
