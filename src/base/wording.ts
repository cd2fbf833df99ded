/** Cuts a long text and marks the cut, which never parts a surrogate pair. */
export function shorten(text: string, length = 40): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Text for a message: quoted, on one line, and cut if it is long. */
export function quote(text: string, length?: number): string {
  return JSON.stringify(shorten(text, length));
}

/** "1,200". Not toLocaleString, whose first call loads locale data and slows the command's start. */
export function grouped(amount: number): string {
  return String(amount).replaceAll(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 error", "1,200 errors". */
export function counted(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function countBytes(amount: number): string {
  return counted(amount, 'byte');
}

/** A list that is written with white space between its words. */
export function wordsIn(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** "a", "a or b", "a, b or c". */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
