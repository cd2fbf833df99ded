// The page's main thread loads this file, so it imports nothing.

/** Browsers keep saved documents per port, so this never changes. */
export const DEFAULT_PORT = 4780;

/** Where `draftwire serve` runs, and where links point unless they are given another base. */
export const DEFAULT_BASE = `http://127.0.0.1:${DEFAULT_PORT}/`;

/** Some chat tools cut a link that has more characters than this. */
export const LONG_LINK = 2_000;

const LOCAL_HOST = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost\.?)$/;

/** Whether an address means a different machine to everyone who opens it: their own. */
export function isLocalAddress(url: string): boolean {
  try {
    const { protocol, hostname } = new URL(url);
    return protocol === 'file:' || LOCAL_HOST.test(hostname);
  } catch {
    return false;
  }
}

/** Undoes the percent-encoding of ASCII, even where one program after another has applied it. */
export function percentDecoded(text: string): string {
  return text.replace(/%(?:25){0,8}([0-7][\da-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Whether a fragment, with or without its `#`, is meant as a permalink. It may still be broken. */
export function isPermalink(fragment: string): boolean {
  return /^#?dw(\d|$)/.test(percentDecoded(fragment.slice(0, 100)));
}
