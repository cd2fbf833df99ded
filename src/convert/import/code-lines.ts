// Tells a program from prose, in plain text that has no fence or font to say so.

const CODE_LINES = [
  /[{}];?$/,
  /^[^=(:]*[=(:].*;$/,
  /^(?:def|class|for|if|elif|else|while|try|except|with)\b.*:$/,
  /^(?:return|import|#include)\b/,
  // An assignment, and a call.
  /^[\w.[\]]+ ?(?:[-+*]?=|<-) ?\S/,
  /^[\w.]+\(.*\)$/,
];

export function looksLikeCode(lines: readonly string[]): boolean {
  const written = lines.map((line) => line.trim()).filter(Boolean);
  const code = written.filter((line) => CODE_LINES.some((pattern) => pattern.test(line)));
  return code.length >= 2 && code.length >= written.length * 0.6;
}

/** The lines without the indentation that they share. */
export function dedented(lines: readonly string[]): string[] {
  const spaced = lines.map((line) => line.replaceAll('\t', '    '));
  const indent = spaced
    .filter((line) => line.trim() !== '')
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return spaced.map((line) => line.slice(indent));
}
