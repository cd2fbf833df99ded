import type { ProgressStore } from '../host.ts';

/** Far more than a lesson needs, and a small part of what a browser gives a site. */
const CAPACITY = 200_000;

/** Keeps progress in this browser, apart for each module. Where storage is blocked, nothing throws. */
export function browserStore(edition: string): ProgressStore {
  const key = `draftwire:progress:${edition}`;
  return {
    edition,
    capacity: CAPACITY,
    warning:
      'This browser is not keeping your progress. It will be gone when you leave or reload the page.',
    load() {
      try {
        return localStorage.getItem(key);
      } catch {
        return null;
      }
    },
    save(text) {
      try {
        localStorage.setItem(key, text);
        return true;
      } catch {
        return false;
      }
    },
    watch(listener) {
      const onStorage = (event: StorageEvent): void => {
        if (event.key === key) listener();
      };
      addEventListener('storage', onStorage);
      return () => removeEventListener('storage', onStorage);
    },
  };
}
