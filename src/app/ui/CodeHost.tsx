import type { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef, type ReactNode } from 'react';

/** Shows a view that outlives its pane, so that a change of layout keeps its text and history. */
export function CodeHost({ view }: { readonly view: EditorView }): ReactNode {
  const host = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    host.current?.append(view.dom);
    view.requestMeasure();
    return () => view.dom.remove();
  }, [view]);

  return <div ref={host} className="pane-body" />;
}
