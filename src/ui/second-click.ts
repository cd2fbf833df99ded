// The first click of a double click often changes what is under the pointer: Check Your Answer
// becomes Try Again, or a row goes and the next one moves up. The second must not work that.

const BUTTONS = 'button, [role="button"]';
const CONTROLS = `${BUTTONS}, a[href], input, label, select, summary, [role="menuitem"], [role="option"]`;
/** Next and Previous in an editor's search are CodeMirror's, and cannot be marked. */
const REPEATING = '[data-repeats], .cm-search button';
/** A phone counts two quick taps as a double one even if they are meant for different controls. */
const SAME_PLACE_PX = 24;

function controlAt(target: EventTarget | null): Element | null {
  const control = target instanceof Element ? target.closest(CONTROLS) : null;
  return control instanceof HTMLLabelElement ? control.control : control;
}

/**
 * Drops the second click of a double click if a control has come or gone under the pointer, or if it
 * lands on a button, since the same button may mean something else by now. A button that is meant
 * to be pressed again and again, such as Zoom in, says so with `data-repeats`.
 */
export function guardSecondClicks(root: Document | HTMLElement): () => void {
  let first: { control: Element | null; x: number; y: number } | undefined;

  function guard(event: Event): void {
    if (!(event instanceof MouseEvent)) return;
    const { detail: clicks, screenX: x, screenY: y } = event;
    const control = controlAt(event.target);
    if (clicks === 1) first = { control, x, y };
    if (clicks !== 2 || !first || Math.hypot(x - first.x, y - first.y) > SAME_PLACE_PX) return;

    const actsOnce = control?.matches(BUTTONS) && !control.matches(REPEATING);
    if (control === first.control && !(actsOnce && event.type === 'click')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  const types = ['mousedown', 'click'];
  for (const type of types) root.addEventListener(type, guard, true);
  return () => types.forEach((type) => root.removeEventListener(type, guard, true));
}
