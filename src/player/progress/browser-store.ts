import type { ProgressStore } from '../host.ts';

/** Far more than a lesson needs, and a small part of what a browser gives a site. */
const CAPACITY = 200_000;
/** A page that Back or Forward brings out of the browser's cache has missed its `storage` events. */
const OCCASIONS = ['storage', 'pageshow'];

/** Keeps progress in this browser, apart for each module. Where storage is blocked, nothing throws. */
export function browserStore(edition: string): ProgressStore {
  const key = `draftwire:progress:${edition}`;
  /** What this tab last read or wrote. */
  let known: string | null = null;

  function stored(): string | null {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  return {
    edition,
    capacity: CAPACITY,
    warning:
      'This browser is not keeping your progress. It will be gone when you leave or reload the page.',
    load() {
      known = stored();
      return known;
    },
    save(text) {
      // A tab that follows another must not write back what it read: the other may be further by now.
      if (text === known) return true;
      try {
        localStorage.setItem(key, text);
        known = text;
        return true;
      } catch {
        return false;
      }
    },
    watch(listener) {
      function look(): void {
        if (stored() !== known) listener();
      }
      for (const type of OCCASIONS) addEventListener(type, look);
      return () => OCCASIONS.forEach((type) => removeEventListener(type, look));
    },
  };
}
