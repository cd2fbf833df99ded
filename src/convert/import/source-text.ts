import { Unreadable } from '../../base/unreadable.ts';
import type { Input } from '../input.ts';

/** An input's text, with LF for every line end. */
export function sourceText({ decoded }: Input): string {
  const [fault] = decoded.diagnostics;
  if (decoded.text === null && fault) throw new Unreadable(fault);
  return (decoded.text ?? '').replace(/^\uFEFF/, '').replaceAll(/\r\n?/g, '\n');
}
