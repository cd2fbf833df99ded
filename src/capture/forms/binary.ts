import type { Form, Reading } from './form.ts';
import { wideCharacters } from './wide-characters.ts';

/** The bytes themselves, pasted as if they were text. Control characters give them away. */
export const binary: Form = { name: 'binary', find, read };

function find(head: string): number {
  // oxlint-disable-next-line no-control-regex -- these are WBXML's version byte and global tokens
  const control = head.search(/[\0-\x04]/);
  if (control < 0 || !/[^\s\0]/.test(head.slice(control))) return -1;
  const prefix = head.slice(0, control);
  return prefix.trim() === '' || /[:=]\s*$/.test(prefix.slice(-8)) ? control : 0;
}

function read(text: string, start: number): Reading {
  const data = text.slice(start);
  const wide = wideCharacters(data);
  const firstWide = data.search(/[\x80-\uffff]/);
  const diagnostics = firstWide < 0 ? [] : [wide.warning(start + firstWide)];
  return { bytes: wide.encode(data), end: text.length, diagnostics };
}
