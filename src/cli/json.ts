/**
 * What `JSON.stringify(value, null, spaces)` gives, and a line feed, in pieces. The indentation of
 * a large, deep tree can outgrow the longest string, although its compact text never does.
 */
export function* jsonLines(value: unknown, spaces: number): Generator<string> {
  const compact = JSON.stringify(value);
  let depth = 0;
  let from = 0;
  for (let at = 0; spaces > 0 && at < compact.length; at++) {
    const character = compact[at];
    const isOpening = character === '{' || character === '[';
    const isClosing = character === '}' || character === ']';

    if (character === '"') {
      at = closingQuote(compact, at);
    } else if (isOpening && (compact[at + 1] === '}' || compact[at + 1] === ']')) {
      at++;
    } else if (isOpening || isClosing || character === ',' || character === ':') {
      depth += Number(isOpening) - Number(isClosing);
      const gap = character === ':' ? ' ' : `\n${' '.repeat(depth * spaces)}`;
      const to = isClosing ? at : at + 1;
      yield compact.slice(from, to) + gap;
      from = to;
    }
  }
  yield `${compact.slice(from)}\n`;
}

function closingQuote(json: string, openingQuote: number): number {
  let at = openingQuote + 1;
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
  return at;
}
