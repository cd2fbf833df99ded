// The table of formats must know these two containers without loading their readers.

export const HAR_START = /^\s*\{\s*(?:"\w+"\s*:\s*"[^"]*"\s*,\s*)*"log"\s*:\s*\{/;

/** The client's bytes, the server's, and the session's times. */
export const SAZ_ENTRY = /raw[\\/](\d+)_([csm])\.(?:txt|xml)/;
