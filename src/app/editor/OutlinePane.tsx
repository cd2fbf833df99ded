import type { ReactNode } from 'react';
import { Pane } from '../ui/Pane.tsx';

export function OutlinePane(): ReactNode {
  return <Pane title="Outline">{null}</Pane>;
}
