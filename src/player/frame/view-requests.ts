import type { ViewRequest } from '../session/session.ts';

const MARGIN = 24;

/** Scrolls and focuses as asked. Only `stage` scrolls, never the page around it. */
export function carryOut(
  stage: HTMLElement,
  request: ViewRequest,
  spotlight: readonly number[],
): void {
  const { key, scroll, takesFocus, fadesRest } = request;
  const find = (wanted: number): HTMLElement | null =>
    stage.querySelector(`[data-part="${wanted}"]`);
  // The cursor may be in something that is not drawn, such as a NumericAnswer.
  const keys = scroll === 'if-hidden' ? spotlight : [key ?? 0];
  const target = key === undefined ? stage : keys.map(find).findLast((found) => found !== null);
  if (!target) return;

  if (takesFocus) {
    if (target !== stage) target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }
  clearFade(stage);
  if (fadesRest) target.dataset.standsOut = '';
  if (scroll === 'none') return;

  const view = stage.getBoundingClientRect();
  const box = target.getBoundingClientRect();
  const isWhollyShown = box.top >= view.top && box.bottom <= view.bottom;
  const fillsView = box.top <= view.top + view.height / 2 && box.bottom >= view.bottom;
  if (scroll === 'if-hidden' && (isWhollyShown || fillsView)) return;

  const top = target === stage ? 0 : stage.scrollTop + box.top - view.top - MARGIN;
  const glides = scroll === 'smooth' && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  stage.scrollTo({ top, behavior: glides ? 'smooth' : 'instant' });
}

export function clearFade(stage: HTMLElement): void {
  stage.querySelector('[data-stands-out]')?.removeAttribute('data-stands-out');
}
