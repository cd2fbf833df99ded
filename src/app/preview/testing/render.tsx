import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, vi } from 'vitest';
import { compile } from '../../../oboxml/compile/index.ts';
import { Preview, type PreviewProps } from '../Preview.tsx';

// jsdom has no layout and no workers. The browser tests cover scrolling and typesetting.
class Idle {
  addEventListener() {}
  observe() {}
  disconnect() {}
}
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
vi.stubGlobal('Worker', Idle);
vi.stubGlobal('ResizeObserver', Idle);
vi.stubGlobal('matchMedia', () => ({ matches: false }));
Element.prototype.scrollTo = () => {};
Element.prototype.scrollIntoView = () => {};

let documents = 0;

function draftOf(source: string) {
  const { draft, diagnostics } = compile(source);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return draft!;
}

/** Draws a module. A caught exception or a warning of React's fails the test. */
export function show(source: string | PreviewProps['draft'], initial: Partial<PreviewProps> = {}) {
  const errors = vi.spyOn(console, 'error');
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const onReveal = vi.fn();
  let props: PreviewProps = {
    draft: typeof source === 'string' ? draftOf(source) : source,
    documentId: String(++documents),
    problems: [],
    cursorPath: null,
    onReveal,
    fullWindow: false,
    onFullWindowChange: () => {},
  };

  function update(changed: Partial<PreviewProps>) {
    props = { ...props, ...changed };
    act(() => root.render(<Preview {...props} />));
  }
  function close() {
    act(() => root.unmount());
    host.remove();
    const reported = errors.mock.calls.flat();
    errors.mockRestore();
    expect(reported).toEqual([]);
  }
  onTestFinished(() => (host.isConnected ? close() : undefined));
  update(initial);

  const all = (selector: string) => [...host.querySelectorAll<HTMLElement>(selector)];
  const texts = (selector: string) => all(selector).map((element) => element.textContent.trim());
  const control = (name: string) =>
    all('button, label').find((element) =>
      (element.getAttribute('aria-label') ?? element.textContent).trim().startsWith(name),
    );

  return {
    all,
    texts,
    control,
    update,
    close,
    onReveal,
    edit: (edited: string) => update({ draft: draftOf(edited) }),
    page: () => texts('.player-page')[0],
    place: () => texts('[aria-current="page"]')[0],
    dialog: () => texts('[role="dialog"]')[0],
    click: (element: HTMLElement) => act(() => element.click()),
    doubleClick(element: HTMLElement) {
      for (const detail of [1, 2]) {
        act(() => void element.dispatchEvent(new MouseEvent('click', { bubbles: true, detail })));
      }
    },
    press(...names: string[]) {
      for (const name of names) {
        expect(control(name), name).toBeDefined();
        act(() => control(name)!.click());
      }
    },
    type(text: string, index = 0) {
      const field = all('input.field')[index];
      // React ignores a value that was set through its own tracking of the field.
      Reflect.set(HTMLInputElement.prototype, 'value', text, field);
      act(() => void field.dispatchEvent(new Event('input', { bubbles: true })));
    },
  };
}

/** Visits every place, with all that the answer key and the simulator bring to light. */
export function visitEverything(preview: ReturnType<typeof show>) {
  const entries = preview.all('.module-menu > ol > li > button');
  preview.press('Answer key');
  for (const entry of entries) preview.click(entry);
  if (preview.control('Score simulator')) preview.press('Score simulator');
  expect(preview.all('.player-page [data-part]').length).toBeGreaterThan(0);
}
