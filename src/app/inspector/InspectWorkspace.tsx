import type { ReactNode } from 'react';
import { Pane } from '../ui/Pane.tsx';

export function InspectWorkspace(): ReactNode {
  return <Pane title="WBXML input">{null}</Pane>;
}
