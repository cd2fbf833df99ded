/** Characters that could move the cursor, recolour or retitle a terminal, or reorder a line. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CONTROL_PICTURES = 0x2400;

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\uffe0-\uffe6]/u;

function pictureOf(control: string): string {
  const code = control.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\uFFFD';
}

/** Text from a user's file as one harmless line: ESC shows as ␛, and a line feed as ␊. */
export const harmlessLine = (text: string): string => text.replace(UNSAFE, pictureOf);

/** The same for text whose tabs and line ends are its layout. */
export function harmlessText(text: string): string {
  return text.replace(UNSAFE, (control: string, at: number) => {
    const isLayout = control === '\n' || control === '\t' || text.startsWith('\r\n', at);
    return isLayout ? control : pictureOf(control);
  });
}

/** How many columns a terminal gives to a line. */
export function displayWidth(line: string): number {
  let width = 0;
  for (const character of line) {
    if (!ZERO_WIDTH.test(character)) width += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return width;
}
