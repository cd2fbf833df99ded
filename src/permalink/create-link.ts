import { toBase64Url } from '../base/base64.ts';
import { unplaced, type Diagnostic } from '../base/diagnostic.ts';
import { limitExceeded } from '../base/limits.ts';
import { grouped } from '../base/wording.ts';
import { DEFAULT_BASE } from './address.ts';
import { FORMAT_VERSION, MAX_PAYLOAD, writeFrame } from './frame.ts';
import { isOversized, limitOf, writePayload } from './payload.ts';
import type { Shared } from './state.ts';

/** Firefox opens no longer address than this, and Chromium none that is twice as long. */
const BROWSER_LIMIT = 1024 * 1024;

/**
 * Makes a link that holds the whole of `state` in its fragment.
 *
 * @param base The http or https address of a Draftwire site. Its own fragment is replaced.
 */
export function createLink(
  state: Shared,
  base: string = DEFAULT_BASE,
): { link: string | null; diagnostics: Diagnostic[] } {
  const site = siteAddress(base);
  if (site === null) return { link: null, diagnostics: [badBase()] };

  const payload = isOversized(state) ? null : writePayload(state);
  if (!payload || payload.length > MAX_PAYLOAD) {
    return { link: null, diagnostics: [limitExceeded(limitOf(state))] };
  }
  const link = `${site}#dw${FORMAT_VERSION}.${toBase64Url(writeFrame(payload))}`;
  return { link, diagnostics: link.length > BROWSER_LIMIT ? [tooLong(link)] : [] };
}

function siteAddress(base: string): string | null {
  try {
    const url = new URL(base);
    url.hash = '';
    return url.protocol === 'http:' || url.protocol === 'https:' ? url.href : null;
  } catch {
    return null;
  }
}

function badBase(): Diagnostic {
  const message =
    'A link needs the whole address of a Draftwire site, such as https://example.org/draftwire/.';
  return unplaced('bad-base', 'error', message);
}

function tooLong(link: string): Diagnostic {
  const length = grouped(link.length);
  const message = `This link has ${length} characters, and browsers may refuse to open one so long. Send the file instead.`;
  return unplaced('link-too-long', 'warning', message);
}
