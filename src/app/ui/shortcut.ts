/** A Greek or Cyrillic keyboard has no S, and browsers go by the key's place instead. */
function isLetter({ key, code }: KeyboardEvent, letter: string): boolean {
  const isOtherScript = /^(?!\p{Script=Latin})\p{Letter}$/u.test(key);
  return isOtherScript ? code === `Key${letter.toUpperCase()}` : key.toLowerCase() === letter;
}

/** Takes Ctrl or ⌘ with a letter from the browser, until the returned function is called. */
export function onShortcut(letter: string, run: () => void): () => void {
  function listener(event: KeyboardEvent): void {
    const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    // On a Mac, the editor moves up a line with Ctrl+P.
    if (!hasModifier || !isLetter(event, letter) || event.defaultPrevented) return;
    event.preventDefault();
    if (!event.repeat) run();
  }
  addEventListener('keydown', listener);
  return () => removeEventListener('keydown', listener);
}
