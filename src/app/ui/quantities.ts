import { MB } from '../../base/limits.ts';
import { countBytes } from '../../base/wording.ts';

/** "512 bytes", "9.8 KB", "3.7 MB". */
export function formatSize(bytes: number): string {
  if (bytes < 1024) return countBytes(bytes);
  if (bytes < MB) return `${(bytes / 1024).toFixed(1)} KB`;
  return `${(bytes / MB).toFixed(1)} MB`;
}

/** A date and time, as the user's locale writes them. */
export function formatTime(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
