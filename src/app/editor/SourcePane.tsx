import type { ReactNode } from 'react';
import { CodeHost } from '../ui/CodeHost.tsx';
import { Pane } from '../ui/Pane.tsx';
import { sourceView } from './view.ts';

export function SourcePane(): ReactNode {
  return (
    <Pane title="OboXML">
      <CodeHost view={sourceView} />
    </Pane>
  );
}
