import { lazy, type ReactNode } from 'react';
import { OnDemand } from '../ui/OnDemand.tsx';
import { Pane } from '../ui/Pane.tsx';

const OutlineTree = lazy(async () => ({
  default: (await import('./OutlineTree.tsx')).OutlineTree,
}));

export function OutlinePane(): ReactNode {
  return (
    <Pane title="Outline">
      <OnDemand>
        <OutlineTree />
      </OnDemand>
    </Pane>
  );
}
