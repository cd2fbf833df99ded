// Small preferences in localStorage. Losing one does no harm, so storage failures are ignored.

const PREFIX = 'draftwire:setting:';

/** The stored value, which may be anything: the caller checks its shape. */
export function readSetting(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null');
  } catch {
    return null;
  }
}

export function writeSetting(name: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // The preference then lasts until the page is closed.
  }
}
