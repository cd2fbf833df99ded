import type { ReactNode } from 'react';
import type { Severity } from '../../diagnostic.ts';
import type { DraftNode, DraftPath } from '../../oboxml/draft.ts';

export interface PreviewProps {
  readonly draft: DraftNode;
  readonly documentId: string;
  readonly problems: readonly {
    path: DraftPath;
    severity: Severity;
    rule: string;
    message: string;
  }[];
  readonly cursorPath: DraftPath | null;
  readonly onReveal: (path: DraftPath) => void;
  readonly fullWindow: boolean;
  readonly onFullWindowChange: (fullWindow: boolean) => void;
}

export function Preview({ draft }: PreviewProps): ReactNode {
  return <p>{draft.type}</p>;
}
