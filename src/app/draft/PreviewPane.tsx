import { lazy, useEffect, type ReactNode } from 'react';
import { useLayout } from '../store/layout.ts';
import { usePreview } from '../store/preview.ts';
import { useSource } from '../store/source.ts';
import { OnDemand } from '../ui/OnDemand.tsx';
import { revealPath } from './cursor-link.ts';
import { StaleNote } from './StaleNote.tsx';

const Preview = lazy(async () => ({ default: (await import('../preview/Preview.tsx')).Preview }));

function setFullWindow(isPreviewFullWindow: boolean): void {
  useLayout.setState({ isPreviewFullWindow });
}

export function PreviewPane({ isShown }: { readonly isShown: boolean }): ReactNode {
  const { draft, documentId, problems, cursorPath } = usePreview();
  const isOfOpenDocument = useSource((state) => state.documentId === documentId);
  const isFullWindow = useLayout((state) => state.isPreviewFullWindow);

  useEffect(() => usePreview.setState({ isShown }), [isShown]);

  return (
    <section className="pane preview-region" aria-label="Preview">
      {isShown && <StaleNote />}
      {draft && isOfOpenDocument && (
        <OnDemand>
          <Preview
            draft={draft}
            documentId={documentId}
            problems={problems}
            cursorPath={cursorPath}
            onReveal={revealPath}
            fullWindow={isFullWindow}
            onFullWindowChange={setFullWindow}
          />
        </OnDemand>
      )}
    </section>
  );
}
