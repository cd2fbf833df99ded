import type { Text } from '@codemirror/state';
import { create } from 'zustand';
import type { DraftNode, DraftPath } from '../../oboxml/draft.ts';
import type { PreviewProps } from '../preview/Preview.tsx';

/** What the preview draws. It is brought up to date only while the preview is shown. */
interface PreviewState {
  readonly isShown: boolean;
  readonly documentId: string;
  readonly draft: DraftNode | null;
  /** The version of the text that the draft was compiled from, or null if a later one is broken. */
  readonly text: Text | null;
  readonly problems: PreviewProps['problems'];
  /** A path in this very draft, or null if the cursor is outside its nodes. */
  readonly cursorPath: DraftPath | null;
}

export const usePreview = create<PreviewState>(() => ({
  isShown: false,
  documentId: '',
  draft: null,
  text: null,
  problems: [],
  cursorPath: null,
}));
