import { create } from 'zustand';
import type { DraftNode, DraftPath } from '../../oboxml/draft.ts';
import type { PreviewProps } from '../preview/Preview.tsx';

/** What the preview draws. It is brought up to date only while the preview is shown. */
interface PreviewState {
  readonly isShown: boolean;
  readonly documentId: string;
  readonly draft: DraftNode | null;
  readonly problems: PreviewProps['problems'];
  readonly cursorPath: DraftPath | null;
}

export const usePreview = create<PreviewState>(() => ({
  isShown: false,
  documentId: '',
  draft: null,
  problems: [],
  cursorPath: null,
}));
