import { lineEnd, lineStart, matchAt, skipWhiteSpace } from '../forms/scan.ts';

const PROMPTS = [
  /\[?[\w.-]{1,40}@[\w.-]{1,60}[: ][^\r\n$#%]{0,200}[$#%]/, // me@box:~$
  /(?:PS )?[A-Z]:\\[^\r\n>]{0,200}>\S*/, // C:\Users\me>
  /(?:[a-z]{2,4}-[\d.]{1,8}|[~/][\w./-]{0,200} ?)[$#]/, // bash-5.2$
  /[$%❯➜]|>>>/,
];
const VIRTUAL_ENVIRONMENT = /(?:\([\w.-]{1,40}\) )?/.source;
const ANY_PROMPT = PROMPTS.map(({ source }) => source).join('|');
const PROMPT = `${VIRTUAL_ENVIRONMENT}(?:${ANY_PROMPT})(?=\\s|$)`;
const PROMPT_HERE = new RegExp(PROMPT, 'y');
const LONGEST_PROMPT_LINE = 400;

/** The part of a text that a command printed, if it was copied from a terminal with its prompts. */
export function commandOutput(text: string): { from: number; to: number } | undefined {
  let from = 0;
  let next = skipWhiteSpace(text, 0);
  // A line that is indented further is output, such as the characters under od's hex.
  const indentation = next - lineStart(text, next);
  const laterPrompt = new RegExp(`[\\r\\n][ \\t]{0,${indentation}}${PROMPT}`, 'g');
  while (matchAt(PROMPT_HERE, text, next)) {
    from = lineEnd(text, next);
    next = skipWhiteSpace(text, from);
  }
  // Without a prompt at the top, only one at the very end is trusted to be one.
  const searchFrom = from > 0 ? from : Math.max(0, text.trimEnd().length - LONGEST_PROMPT_LINE);
  const to = matchAt(laterPrompt, text, searchFrom)?.index;
  if (to === undefined) return from > 0 ? { from, to: text.length } : undefined;
  return from > 0 || isAllPrompts(text.slice(to)) ? { from, to } : undefined;
}

function isAllPrompts(text: string): boolean {
  const lines = text.trim().split(/\s*[\r\n]\s*/);
  return lines.every((line) => matchAt(PROMPT_HERE, line, 0));
}
