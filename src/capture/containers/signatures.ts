// The table of formats must know these two containers without loading their readers.

/** The first key in `log` tells a HAR from a line of a log in JSON, with `"log": {"level": …}`. */
export const HAR_START =
  /^\s*\{\s*(?:"\w+"\s*:\s*"[^"]*"\s*,\s*)*"log"\s*:\s*\{\s*"(?:version|creator|browser|pages|entries|comment|_\w+)"/;

/** The client's bytes, the server's, and the session's times. */
export const SAZ_ENTRY = /raw[\\/](\d+)_([csm])\.(?:txt|xml)/;
