import { lazy, type ReactNode } from 'react';
import { afterFirstPaint } from '../ui/first-paint.ts';
import { OnDemand } from '../ui/OnDemand.tsx';
import { Pane } from '../ui/Pane.tsx';

const OutlineTree = lazy(async () => ({
  default: (await afterFirstPaint(() => import('./OutlineTree.tsx'))).OutlineTree,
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
