const MOST_REMEMBERED = 10;

function isFocusLost(): boolean {
  const focused = document.activeElement;
  return focused === null || focused.matches('body, :disabled');
}

/**
 * Some buttons remove or disable themselves, such as Dismiss and Clear. For someone who pressed
 * one by keyboard, focus then returns to where it was before, and not to the top of the page.
 */
export function keepFocus(): void {
  let latestFirst: HTMLElement[] = [];

  function restore(): void {
    for (const element of latestFirst) {
      if (isFocusLost()) element.focus({ preventScroll: true });
    }
  }

  addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLElement) {
      latestFirst = [target, ...latestFirst].slice(0, MOST_REMEMBERED);
    }
  });
  addEventListener('click', ({ detail: mouseClicks }) => {
    if (mouseClicks === 0) requestAnimationFrame(restore);
  });
}
